package org.outward.language.internal.syntax;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The text and lines that a script was parsed from, kept with the root of its tree. */
public final class ScriptText extends AdapterImpl {
    private final String text;
    private final List<Line> lines;
    private final int[] lineStarts;
    private final boolean tooLarge;

    ScriptText(String text, List<Line> lines, boolean tooLarge) {
        this.text = text;
        this.lines = lines;
        this.lineStarts =
                lines.stream().mapToInt(line -> line.tokens().get(0).offset()).toArray();
        this.tooLarge = tooLarge;
    }

    public static ScriptText of(EObject node) {
        return Iterables.filter(EcoreUtil.getRootContainer(node).eAdapters(), ScriptText.class)
                .iterator()
                .next();
    }

    public static INode firstToken(EObject node) {
        return Objects.requireNonNull(
                Iterables.find(NodeModelUtils.getNode(node).getLeafNodes(), leaf -> !leaf.isHidden()));
    }

    public String text() {
        return text;
    }

    public List<Line> lines() {
        return lines;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }

    /** The index, from 0, of the line that holds an offset. */
    public int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The meaningful tokens of the line that holds an offset. */
    public List<Token> codeAt(int offset) {
        return lines.isEmpty() ? List.of() : lines.get(lineAt(offset)).code();
    }

    public int startOf(int line) {
        return line < lineStarts.length ? lineStarts[line] : text.length();
    }

    /** Where a line's text ends, before its line break. */
    public int endOf(int line) {
        int end = startOf(line + 1);
        while (end > startOf(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }
}
