package org.outward.language.editing.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.common.FormulaFunction;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.LoopVariable;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Statement;
import org.outward.language.editing.Mention;
import org.outward.language.editing.assist.Explanation.Fact;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/** Explains statements and declarations, in hovers and beside proposals. */
final class Explanations {
    private static final int MOST_LINES = 20;

    private Explanations() {}

    static Explanation statement(Topic topic) {
        List<String> paragraphs = List.of(topic.meaning().split("\n\n"));
        String forms = String.join("\n", topic.forms());
        String code =
                topic.forms().contains(topic.example()) ? forms : forms + "\n\n# For example:\n" + topic.example();
        return new Explanation(topic.name(), paragraphs, List.of(), code);
    }

    /** A recipe or variable: the comment above it, and the lines that declare it. */
    static Explanation declaration(Program program, EObject node) {
        Source source = program.sourceOf(node);
        EObject statement = node instanceof Statement ? node : node.eContainer();
        Location head = program.locate(statement);
        String name = Mention.of(source, node).orElseThrow().name();
        String sort = node instanceof Recipe ? "recipe " : node instanceof LoopVariable ? "" : "parameter ";
        List<Fact> facts = new ArrayList<>();
        if (!source.equals(program.main())) {
            String file = source.path() == null
                    ? "Outward's library, " + source.name()
                    : String.valueOf(source.path().getFileName());
            facts.add(new Fact("From", file));
        }
        String code = node instanceof Recipe ? recipeText(source, node) : head.text();
        return new Explanation(sort + name, commentAbove(source, head.line() - 1), facts, code);
    }

    private static String recipeText(Source source, EObject recipe) {
        INode node = NodeModelUtils.getNode(recipe);
        String text = source.text()
                .substring(
                        node.getOffset(),
                        Math.min(node.getEndOffset(), source.text().length()));
        List<String> lines = text.lines().toList();
        return lines.size() <= MOST_LINES
                ? String.join("\n", lines)
                : String.join("\n", lines.subList(0, MOST_LINES)) + "\n  # ...";
    }

    private static List<String> commentAbove(Source source, int lineIndex) {
        List<Line> lines = ScriptText.of(source.script()).lines();
        int first = lineIndex;
        while (first > 0 && lines.get(first - 1).isComment()) {
            first--;
        }
        String comment = lines.subList(first, lineIndex).stream()
                .flatMap(line -> line.tokens().stream())
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(token -> token.text().replaceFirst("^#+", "").strip())
                .collect(Collectors.joining(" "));
        return comment.isBlank() ? List.of() : List.of(comment);
    }

    static Explanation function(FormulaFunction function) {
        return new Explanation(function.word(), List.of(function.meaning()), List.of(), function.form());
    }
}
