package org.outward.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/** Tells whether a name can be changed without changing what a program means. */
public final class RenameChecks {
    private RenameChecks() {}

    public static boolean isName(String text) {
        return Literals.column(text).equals(text);
    }

    /** What a word on an unreadable line refers to is unknown, and left as it is it might later name a column. */
    public static Optional<Location> useOnBrokenLine(Program program, String name) {
        return program.sources().stream()
                .flatMap(source -> ScriptText.of(source.script()).lines().stream()
                        .filter(line -> line.fault() != Line.Fault.NONE)
                        .flatMap(line -> line.tokens().stream())
                        .filter(token -> token.kind() == Token.Kind.NAME
                                && Spelling.fold(token.text()).equals(Spelling.fold(name)))
                        .map(token -> source.locate(token.offset(), 0)))
                .findFirst();
    }

    public static boolean meansTheSame(Program before, Program after) {
        return errors(after) <= errors(before) && meaning(after).equals(meaning(before));
    }

    private static long errors(Program program) {
        return program.problems().stream().filter(Problem::isError).count();
    }

    /** The program without its spellings: each node's kind and role, and what each name refers to. */
    private static List<String> meaning(Program program) {
        List<String> meaning = new ArrayList<>();
        for (Source source : program.sources()) {
            source.script().eAllContents().forEachRemaining(node -> {
                String target = Mention.of(source, node)
                        .map(Mention::target)
                        .map(found -> EcoreUtil.getURI(found).toString())
                        .orElse("");
                meaning.add(node.eClass().getName() + " "
                        + node.eContainingFeature().getName() + " " + target);
            });
        }
        return meaning;
    }
}
