package org.outward.ide;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outward.ide.Proposal.Kind;
import org.outward.language.DataCatalog.Answer;
import org.outward.language.DataCatalog.Columns;
import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.editing.Completions;
import org.outward.language.editing.Completions.FileSort;
import org.outward.language.editing.Proposal.ArgumentName;
import org.outward.language.editing.Proposal.ColumnName;
import org.outward.language.editing.Proposal.Keywords;
import org.outward.language.editing.Proposal.RecipeName;
import org.outward.language.editing.Proposal.StatementStart;
import org.outward.language.editing.Proposal.VariableName;
import org.outward.language.help.Topic;
import org.outward.language.internal.Spelling;
import org.outward.language.internal.scoping.Names;

/** Turns what the language allows at the cursor into proposals with help, and adds the files on disk. */
final class Proposals {
    /** The first completion after a file is named is worth a short wait for its columns. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private static final Pattern AFTER_CLOSING_MARK = Pattern.compile("[\"\u201C\u201D)]$");

    private final Draft draft;
    private final DataShelf shelf;
    private final long deadline = System.nanoTime() + PATIENCE.toNanos();
    private final List<Proposal> proposals = new ArrayList<>();

    private @Nullable Program mended;
    private Span replaced = new Span(0, 0);
    private String lineBefore = "";
    private String lineAfter = "";

    Proposals(Draft draft, DataShelf shelf) {
        this.draft = draft;
        this.shelf = shelf;
    }

    List<Proposal> at(int offset) {
        String text = draft.text();
        Completions completions = Completions.at(text, offset, this::load);
        replaced = Span.between(completions.start(), Math.min(completions.end(), text.length()));
        int lineStart = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
        lineBefore = text.substring(lineStart, replaced.offset());
        lineAfter =
                text.substring(replaced.end()).lines().findFirst().orElse("").strip();
        // Typing a closing mark asks for proposals too, and the Enter that follows must not accept one.
        if (replaced.length() == 0 && AFTER_CLOSING_MARK.matcher(lineBefore).find()) {
            return List.of();
        }
        completions.proposals().forEach(this::add);

        String typed = text.substring(replaced.offset(), offset);
        boolean quoted = !typed.isEmpty() && !Character.isLetter(typed.codePointAt(0)) && typed.charAt(0) != '_';
        String start = quoted ? typed.substring(1) : typed;
        List<Proposal> matching = matching(proposals, start);
        if (completions.files() != FileSort.NONE) {
            matching.addAll(FileProposals.of(draft.path(), completions.files(), start, replaced));
        }
        return matching;
    }

    /** Those that start with what is typed, then those that contain it. */
    static List<Proposal> matching(List<Proposal> all, String typed) {
        String folded = Spelling.fold(typed);
        return all.stream()
                .filter(proposal -> Spelling.fold(proposal.label()).contains(folded))
                .sorted(Comparator.comparing(
                        proposal -> !Spelling.fold(proposal.label()).startsWith(folded)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Program load(String text) {
        Program program =
                Programs.load(draft.path(), new Draft(draft.path(), text, draft.others()).texts(), this::columns);
        mended = program;
        return program;
    }

    private Answer columns(DataRequest request) {
        Reading reading = shelf.reading(request);
        reading.await(PATIENCE, deadline);
        return reading.answer instanceof Columns columns ? columns : reading.glimpse;
    }

    private void add(org.outward.language.editing.Proposal found) {
        Template text = Template.plain(found.text());
        if (found instanceof StatementStart start) {
            addStatement(start.topic());
        } else if (found instanceof Keywords keywords) {
            Topic topic = keywords.topic();
            add(found.text(), Kind.KEYWORD, "", topic == null ? null : Explanations.statement(topic), text);
        } else if (found instanceof ColumnName name) {
            KnownColumn column = name.column();
            add(column.name(), Kind.COLUMN, Explanations.holds(column), Explanations.column(column, shelf), text);
        } else if (found instanceof RecipeName name) {
            addRecipe(name);
        } else if (found instanceof VariableName name) {
            addVariable(name.text(), name.declaration(), text);
        } else if (found instanceof ArgumentName name) {
            addVariable(name.text().strip(), name.declaration(), text);
        }
    }

    /** A whole statement on an empty line; before other words, only the first keyword. */
    private void addStatement(Topic topic) {
        Info help = Explanations.statement(topic);
        if (lineAfter.isEmpty() || lineAfter.startsWith("#")) {
            String lineBreak = draft.text().contains("\r\n") ? "\r\n" : "\n";
            Template template =
                    Template.parse(topic.snippet().replace("\n", lineBreak + lineBefore.replace("\uFEFF", "")));
            add(
                    topic.name(),
                    topic.snippet().contains("\n") ? Kind.SNIPPET : Kind.KEYWORD,
                    topic.group(),
                    help,
                    template);
            return;
        }
        String word = topic.name().split(" ")[0];
        if (proposals.stream().noneMatch(proposal -> proposal.label().equals(word))) {
            add(word, Kind.KEYWORD, topic.group(), word.equals(topic.name()) ? help : null, Template.plain(word));
        }
    }

    private void addRecipe(RecipeName name) {
        Program program = Objects.requireNonNull(mended);
        Recipe recipe = Objects.requireNonNull(Names.recipe(program.script(), name.text()));
        StringBuilder call = new StringBuilder(name.text());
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
        String detail = "(" + String.join(", ", name.parameters()) + ")";
        add(
                name.text(),
                Kind.RECIPE,
                detail,
                Explanations.declaration(program, recipe),
                new Template(call.toString(), fields));
    }

    private void addVariable(String label, Location declaration, Template text) {
        Info help = new Info("", List.of(), List.of(), declaration.sourceLine().strip());
        add(label, Kind.PARAMETER, "parameter", help, text);
    }

    private void add(String label, Kind kind, String detail, @Nullable Info help, Template text) {
        proposals.add(new Proposal(label, kind, detail, help, new Edit(replaced, text.text()), text.fields()));
    }
}
