package org.outward.ide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnSummary;
import org.outward.ide.Info.Fact;
import org.outward.language.DataCatalog;
import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.LoopVariable;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Statement;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/** The wording of hovers and of the help beside proposals. */
final class Explanations {
    private static final int MOST_NAMES = 30;
    private static final int MOST_LINES = 20;
    private static final MathContext DIGITS = new MathContext(6);

    private Explanations() {}

    static Info statement(Topic topic) {
        List<String> paragraphs = List.of(topic.meaning().split("\n\n"));
        String forms = String.join("\n", topic.forms());
        String code =
                topic.forms().contains(topic.example()) ? forms : forms + "\n\n# For example:\n" + topic.example();
        return new Info(topic.name(), paragraphs, List.of(), code);
    }

    /** A few words on what a column holds. */
    static String holds(KnownColumn column) {
        return switch (column.kind()) {
            case NUMBER, ROW_NUMBER -> "numbers";
            case DATE -> "dates";
            case TEXT -> "text";
        };
    }

    static Info column(KnownColumn column, DataShelf shelf) {
        DataRequest request = column.file();
        if (request == null) {
            return new Info(column.name(), List.of("A column of numbers."), List.of(), "");
        }
        Reading reading = shelf.reading(request);
        FileFacts file = reading.facts;
        List<Fact> facts = new ArrayList<>(List.of(new Fact("File", request.written())));
        if (!column.name().equals(column.nameInFile())) {
            facts.add(new Fact("Name in the file", column.nameInFile()));
        }
        if (file == null) {
            return new Info(column.name(), List.of(withoutFacts(reading)), facts, "");
        }
        String text = "A column of " + holds(column) + ".";
        ColumnSummary summary = file.summaries().get(column.nameInFile());
        if (summary != null) {
            text += " These figures are for the whole file, before any `keep`, `join` or `transform`.";
            facts.add(new Fact("Values", count(summary.count())));
            facts.add(new Fact("Missing", count(summary.missing())));
            addFigure(facts, "Mean", summary.mean());
            addFigure(facts, "Standard deviation", summary.sd());
            addFigure(facts, "Minimum", summary.min());
            addFigure(facts, "Maximum", summary.max());
        } else {
            facts.add(new Fact("Rows", count(file.rows())));
            if (file.dateColumn().equals(Optional.of(column.nameInFile()))) {
                file.period().ifPresent(period -> facts.add(new Fact("Dates", period)));
            }
        }
        return new Info(column.name(), List.of(text), facts, "");
    }

    static Info file(Reading reading) {
        FileFacts file = reading.facts;
        if (file == null) {
            return new Info(reading.request.written(), List.of(withoutFacts(reading)), List.of(), "");
        }
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Rows", count(file.rows()))));
        file.period().ifPresent(period -> facts.add(new Fact("Dates", period)));
        String names =
                file.columns().stream().limit(MOST_NAMES).map(ColumnInfo::name).collect(Collectors.joining(", "));
        int more = file.columns().size() - MOST_NAMES;
        facts.add(new Fact("Columns", more > 0 ? names + " and " + count(more) + " more" : names));
        return new Info(reading.request.written(), file.description(), facts, "");
    }

    private static String withoutFacts(Reading reading) {
        if (reading.answer instanceof DataCatalog.Fault fault) {
            return fault.message();
        }
        return reading.finished
                ? "The file is too large to sum up while you edit. Run `summary` for its figures."
                : "The file is still being read.";
    }

    /** A recipe or variable: the comment above it, and the lines that declare it. */
    static Info declaration(Program program, EObject node) {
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
        return new Info(sort + name, commentAbove(source, head.line() - 1), facts, code);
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
        while (first > 0 && Structure.isComment(lines.get(first - 1))) {
            first--;
        }
        String comment = lines.subList(first, lineIndex).stream()
                .flatMap(line -> line.tokens().stream())
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(token -> token.text().replaceFirst("^#+", "").strip())
                .collect(Collectors.joining(" "));
        return comment.isBlank() ? List.of() : List.of(comment);
    }

    private static void addFigure(List<Fact> facts, String name, double value) {
        if (Double.isFinite(value)) {
            // Whole digits are all kept, so that 1234567 is not shown as 1234570.
            BigDecimal exact = BigDecimal.valueOf(value);
            boolean extreme = value != 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-6);
            BigDecimal rounded =
                    !extreme && Math.abs(value) >= 1e6 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(DIGITS);
            BigDecimal shown = rounded.stripTrailingZeros();
            facts.add(new Fact(name, extreme ? shown.toString() : shown.toPlainString()));
        }
    }

    private static String count(int count) {
        return Integer.toString(count);
    }
}
