package org.outward.data.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outward.common.Spelling;
import org.outward.common.Unit;
import org.outward.data.ColumnKind;
import org.outward.data.Transform;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Derivation;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;

/** Adds a column that a formula gives, or replaces the one of that name. */
public record Computing(String name, Formula formula) {
    public Outcome apply(DataFrame frame) {
        Evaluator evaluator = new Evaluator(frame);
        Term term = evaluator.value(formula);
        // Adding 0 turns -0 into 0.
        double[] values = IntStream.range(0, frame.size())
                .mapToDouble(row -> term.at(row) + 0.0)
                .toArray();
        List<DataField> numbers = evaluator.inputs.stream()
                .filter(input -> input.column() instanceof Column.Numbers && term.type() == Term.Content.NUMBER)
                .toList();
        List<Transform> transforms = numbers.stream()
                .flatMap(input -> input.transforms().stream())
                .distinct()
                .toList();
        Unit unit = Unit.computedFrom(numbers.stream().map(DataField::unit).toList());

        List<RowOrigin> origins = new ArrayList<>(frame.origins());
        if (frame.first().picks() != null) {
            origins.add(frame.first().gathered(frame.allRows()));
        }
        int origin = frame.first().picks() == null ? 0 : origins.size() - 1;
        DataField field = new DataField(
                name,
                origin,
                column(term.type(), values, evaluator.texts),
                null,
                null,
                transforms,
                unit,
                null,
                Derivation.of(frame, numbers, values));
        DataFrame changed = placed(
                new DataFrame(frame.size(), List.copyOf(origins), frame.used(), frame.others(), frame.dates()), field);

        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        String note = (frame.has(name) ? "Replaced " : "Added ") + Words.column(name) + " in "
                + Words.count(frame.size(), "row") + (missing == 0 ? "" : ", missing in " + missing) + ". "
                + (changed.used().contains(field)
                        ? "In use: " + Words.columns(changed.names()) + "."
                        : term.type() == Term.Content.NUMBER
                                ? "It is not in use."
                                : "It is a label, and is not analysed.");
        return new Outcome(changed, List.of(note), List.copyOf(evaluator.warnings));
    }

    public Replay replay(DataFrame frame) {
        Evaluator evaluator = new Evaluator(frame);
        evaluator.value(formula);
        // Among new rows a text may well be absent.
        return new Replay(
                Replay.Effect.CELLS,
                List.of(name),
                evaluator.inputs.stream().map(DataField::name).toList(),
                rows -> Outcome.silent(apply(rows).frame()));
    }

    private Column column(Term.Content type, double[] values, Texts texts) {
        return switch (type) {
            case TEXT ->
                new Column.Texts(
                        name, Arrays.stream(values).mapToObj(texts::text).toArray(String[]::new), 4L * values.length);
            case DATE ->
                new Column.Dates(
                        name,
                        Arrays.stream(values)
                                .mapToInt(day -> Double.isNaN(day) ? Column.Dates.NONE : (int) day)
                                .toArray(),
                        null,
                        null);
            default ->
                new Column.Numbers(
                        name, type == Term.Content.LABEL ? ColumnKind.LABEL : ColumnKind.NUMBER, values, null);
        };
    }

    private DataFrame placed(DataFrame frame, DataField field) {
        Predicate<DataField> namesake = other -> other.isNamed(Spelling.fold(name));
        boolean analysed = field.column().kind() == ColumnKind.NUMBER
                && (!frame.has(name) || frame.used().stream().anyMatch(namesake));
        List<DataField> used = new ArrayList<>(frame.used());
        List<DataField> others = new ArrayList<>(frame.others());
        List<DataField> home = analysed ? used : others;
        int place = (int) home.stream().takeWhile(namesake.negate()).count();
        used.removeIf(namesake);
        others.removeIf(namesake);
        home.add(place, field);
        if (used.isEmpty() || frame.others().stream().filter(namesake).anyMatch(frame::holdsRowDates)) {
            throw new DataFault(
                    "This would replace " + Words.column(name) + ", which "
                            + (used.isEmpty() ? "is the only column in use, by a label." : "dates the rows."),
                    "Give the new column a name of its own.");
        }
        return frame.withFields(used, others);
    }
}
