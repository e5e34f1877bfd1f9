package org.outward.language;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.Script;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/**
 * One script of a program.
 *
 * @param name for messages: the main script's path as it was given, an imported file's path from there, or a library
 *     script's import name
 * @param path absolute, or null for a library script
 */
public record Source(String name, @Nullable Path path, Script script) {
    public String text() {
        return ScriptText.of(script).text();
    }

    /** A stretch of the text, cut off at the end of its first line. */
    public Location locate(int offset, int length) {
        ScriptText text = ScriptText.of(script);
        int line = text.lineAt(offset);
        int lineStart = text.startOf(line);
        int lineEnd = text.endOf(line);
        int start = Math.min(offset, lineEnd);
        return new Location(
                name,
                path,
                line + 1,
                start - lineStart + 1,
                start,
                Math.min(length, lineEnd - start),
                text.text().substring(lineStart, lineEnd));
    }

    public boolean holds(Location location) {
        return name.equals(location.file()) && Objects.equals(path, location.path());
    }

    /** A node of this script; of a block, its first line without the comment. */
    Location locate(EObject node) {
        INode place = NodeModelUtils.getNode(node);
        ScriptText text = ScriptText.of(script);
        int start = place.getOffset();
        int end = place.getEndOffset();
        if (end > text.endOf(text.lineAt(start))) {
            end = text.codeAt(start).stream().mapToInt(Token::end).max().orElse(start);
        }
        return locate(start, end - start);
    }
}
