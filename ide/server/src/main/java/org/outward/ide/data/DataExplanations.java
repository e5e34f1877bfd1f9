package org.outward.ide.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outward.common.English;
import org.outward.data.ColumnInfo;
import org.outward.data.ColumnSummary;
import org.outward.language.DataCatalog;
import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;
import org.outward.language.editing.assist.DataExplainer;
import org.outward.language.editing.assist.Explanation;
import org.outward.language.editing.assist.Explanation.Fact;

/** Explains columns and files by what has been read of them so far. */
public record DataExplanations(BackgroundReader reader) implements DataExplainer {
    private static final int MOST_NAMES = 30;
    private static final MathContext DIGITS = new MathContext(6);

    @Override
    public Explanation column(KnownColumn column) {
        DataRequest request = column.file();
        if (request == null) {
            return new Explanation(
                    column.name(), List.of("A column of " + column.content() + "."), labels(column), column.madeBy());
        }
        KnownFile known = reader.known(request);
        FileFacts file = known.facts;
        List<Fact> facts = new ArrayList<>(List.of(new Fact("File", request.written())));
        if (!column.name().equals(column.nameInFile())) {
            facts.add(new Fact("Name in the file", column.nameInFile()));
        }
        if (file == null) {
            return new Explanation(column.name(), List.of(withoutFacts(known)), facts, "");
        }
        String text = "A column of " + column.content() + ".";
        ColumnSummary summary = file.summaries().get(column.nameInFile());
        if (summary != null) {
            text += " These figures are for the whole file, before any step that changes the data.";
            facts.add(new Fact("Values", Integer.toString(summary.count())));
            facts.add(new Fact("Missing", Integer.toString(summary.missing())));
            addFigure(facts, "Mean", summary.mean());
            addFigure(facts, "Standard deviation", summary.sd());
            addFigure(facts, "Minimum", summary.min());
            addFigure(facts, "Maximum", summary.max());
        } else {
            facts.add(new Fact("Rows", Integer.toString(file.rows())));
            if (file.dateColumn().equals(Optional.of(column.nameInFile()))) {
                file.period().ifPresent(period -> facts.add(new Fact("Dates", period)));
            }
        }
        facts.addAll(labels(column));
        return new Explanation(column.name(), List.of(text), facts, "");
    }

    private static List<Fact> labels(KnownColumn column) {
        return column.labels().isEmpty()
                ? List.of()
                : List.of(new Fact("Labels", English.list(column.labels(), MOST_NAMES)));
    }

    @Override
    public Explanation file(DataRequest request) {
        KnownFile known = reader.known(request);
        FileFacts file = known.facts;
        if (file == null) {
            return new Explanation(request.written(), List.of(withoutFacts(known)), List.of(), "");
        }
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Rows", Integer.toString(file.rows()))));
        file.period().ifPresent(period -> facts.add(new Fact("Dates", period)));
        String names =
                file.columns().stream().limit(MOST_NAMES).map(ColumnInfo::name).collect(Collectors.joining(", "));
        int more = file.columns().size() - MOST_NAMES;
        facts.add(new Fact("Columns", more > 0 ? names + " and " + more + " more" : names));
        return new Explanation(request.written(), file.description(), facts, "");
    }

    private static String withoutFacts(KnownFile known) {
        if (known.answer instanceof DataCatalog.Fault fault) {
            return fault.message();
        }
        return known.finished
                ? "The file is too large to sum up while you edit. Run `summary` for its figures."
                : "The file is still being read.";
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
}
