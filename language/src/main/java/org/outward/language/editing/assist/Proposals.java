package org.outward.language.editing.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outward.common.FormulaFunction;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Variable;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;
import org.outward.language.editing.assist.Proposal.Kind;
import org.outward.language.help.Topic;

/** Gathers the proposals at a cursor, each with its help and the text that suits the rest of the line. */
final class Proposals {
    private static final Pattern AFTER_CLOSING_MARK = Pattern.compile("[\"\u201C\u201D)]$");

    private final List<Proposal> proposals = new ArrayList<>();
    private final Span replaced;
    private final String lineBefore;
    private final String lineAfter;
    private final String lineBreak;

    Proposals(String text, Span replaced) {
        int start = replaced.offset();
        this.replaced = replaced;
        this.lineBefore = text.substring(
                Math.max(text.lastIndexOf('\n', start - 1), text.lastIndexOf('\r', start - 1)) + 1, start);
        this.lineAfter =
                text.substring(replaced.end()).lines().findFirst().orElse("").strip();
        this.lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Typing a closing mark asks for proposals too, and the Enter that follows must not accept one. */
    boolean followsClosingMark() {
        return replaced.length() == 0 && AFTER_CLOSING_MARK.matcher(lineBefore).find();
    }

    /** Those that start with what is typed, then those that contain it. */
    List<Proposal> matching(String typed) {
        String folded = Spelling.fold(typed);
        return proposals.stream()
                .filter(proposal -> Spelling.fold(proposal.label()).contains(folded))
                .sorted(Comparator.comparing(
                        proposal -> !Spelling.fold(proposal.label()).startsWith(folded)))
                .toList();
    }

    /** A whole statement on an empty line; before other words, only the first keyword. */
    void addStatement(Topic topic) {
        Explanation help = Explanations.statement(topic);
        if (lineAfter.isEmpty() || lineAfter.startsWith("#")) {
            Template template =
                    Template.parse(topic.snippet().replace("\n", lineBreak + lineBefore.replace("\uFEFF", "")));
            Kind kind = topic.snippet().contains("\n") ? Kind.SNIPPET : Kind.KEYWORD;
            add(topic.name(), kind, topic.group(), help, template);
            return;
        }
        String word = topic.name().split(" ")[0];
        if (proposals.stream().noneMatch(proposal -> proposal.label().equals(word))) {
            add(word, Kind.KEYWORD, topic.group(), word.equals(topic.name()) ? help : null, word);
        }
    }

    void addRecipe(Program program, Recipe recipe) {
        StringBuilder call = new StringBuilder(recipe.getName());
        List<Span> fields = new ArrayList<>();
        if (!lineAfter.startsWith("(")) {
            call.append('(');
            boolean inPosition = true;
            for (RecipeParameter parameter : recipe.getParameters()) {
                inPosition &= parameter.getDefaultValue() == null;
                if (parameter.getDefaultValue() == null) {
                    call.append(fields.isEmpty() ? "" : ", ").append(inPosition ? "" : parameter.getName() + " = ");
                    fields.add(new Span(call.length(), parameter.getName().length()));
                    call.append(parameter.getName());
                }
            }
            call.append(')');
        }
        String detail =
                recipe.getParameters().stream().map(Variable::getName).collect(Collectors.joining(", ", "(", ")"));
        Explanation help = Explanations.declaration(program, recipe);
        add(recipe.getName(), Kind.RECIPE, detail, help, new Template(call.toString(), fields));
    }

    void addFunction(FormulaFunction function) {
        String call = function.word()
                + (lineAfter.startsWith("(")
                        ? ""
                        : function.form().substring(function.word().length()).replace(", DECIMALS", ""));
        List<Span> fields = Pattern.compile("(?<=[( ])\\w+")
                .matcher(call)
                .results()
                .map(found -> Span.between(found.start(), found.end()))
                .toList();
        add(function.word(), Kind.RECIPE, "function", Explanations.function(function), new Template(call, fields));
    }

    void addVariable(String text, Location declaration) {
        Explanation help = new Explanation(
                "", List.of(), List.of(), declaration.sourceLine().strip());
        add(text.strip(), Kind.PARAMETER, "parameter", help, text);
    }

    void add(String label, Kind kind, String detail, @Nullable Explanation help, String text) {
        add(label, kind, detail, help, new Template(text, List.of()));
    }

    void add(String label, Kind kind, String detail, @Nullable Explanation help, Template text) {
        proposals.add(new Proposal(label, kind, detail, help, new Edit(replaced, text.text()), text.fields()));
    }
}
