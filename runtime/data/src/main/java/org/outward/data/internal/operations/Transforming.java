package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Spelling;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.ColumnSummary;
import org.outward.data.Transform;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;

/**
 * Applies a {@link Transform}.
 *
 * @param shift what is added before a logarithm is taken
 */
public record Transforming(Transform transform, double shift) {
    public Outcome apply(DataFrame frame) {
        return apply(frame, standardizers(frame, transform));
    }

    /** The same transform for other rows of these columns, with the means and deviations of these rows. */
    public Replay replay(DataFrame frame) {
        Map<String, Unit.Stage> constants = standardizers(frame, transform);
        boolean overTime = DataField.CHANGES.contains(transform) && frame.dates() != null;
        int days = overTime ? spacing(frame).usual() : 0;
        return Replay.inPlace(Replay.Effect.UNITS, frame.names(), rows -> {
            Outcome done = apply(rows, constants);
            List<Warning> unlike = overTime ? spacing(rows).unlikeWarning(days) : List.of();
            return new Outcome(
                    done.frame(),
                    done.notes(),
                    Stream.concat(done.warnings().stream(), unlike.stream()).toList());
        });
    }

    private static Spacing spacing(DataFrame frame) {
        return Spacing.of(frame.select(frame.inSeries(frame.completeRows())));
    }

    private Outcome apply(DataFrame frame, Map<String, Unit.Stage> standardizers) {
        return switch (transform) {
            case LOG -> {
                requireAbove(0.0 - shift, frame, frame.size(), "The log needs", shift == 0);
                yield eachField(frame, field -> staged(frame, field, transform, new Unit.Stage(true, shift, 1)));
            }
            case NEGATE ->
                eachField(
                        frame,
                        field -> field.after(
                                transform,
                                field.unit().negated(),
                                negated(frame.values(field)),
                                negated(frame.amounts(field))));
            case STANDARDIZE ->
                eachField(
                        frame,
                        field -> staged(
                                frame,
                                field,
                                transform,
                                Objects.requireNonNull(standardizers.get(Spelling.fold(field.name())))));
            case LOG_RETURNS, RETURNS, DIFFERENCES -> changes(frame, transform);
        };
    }

    private static DataField staged(DataFrame frame, DataField field, Transform transform, Unit.Stage stage) {
        double[] values = Arrays.stream(frame.values(field)).map(stage::apply).toArray();
        return field.after(transform, field.unit().then(stage), values, frame.amounts(field));
    }

    /** Subtracting from zero never gives -0.0. */
    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> 0.0 - value).toArray();
    }

    private static Outcome eachField(DataFrame frame, UnaryOperator<DataField> change) {
        List<DataField> fields = frame.used().stream().map(change).toList();
        return Outcome.silent(requireFinite(frame.withFields(fields, frame.others())));
    }

    private static Map<String, Unit.Stage> standardizers(DataFrame frame, Transform transform) {
        if (transform != Transform.STANDARDIZE) {
            return Map.of();
        }
        DataFrame complete = frame.select(frame.completeRows());
        return complete.used().stream()
                .collect(
                        Collectors.toMap(field -> Spelling.fold(field.name()), field -> standardizer(complete, field)));
    }

    private static Unit.Stage standardizer(DataFrame complete, DataField field) {
        ColumnSummary summary = complete.summary(field);
        if (summary.count() < 2) {
            throw DataFault.tooFewRows(
                    "Standardizing needs at least 2 complete rows, and the data has " + summary.count() + ".",
                    "Keep more rows, or leave out the columns with missing values.");
        }
        if (summary.sd() == 0) {
            throw new DataFault(
                    Words.column(field.name()) + " is " + Words.number(summary.mean())
                            + " in every row, so it cannot be standardized.",
                    "Leave it out with a line above this one: use columns ...");
        }
        return new Unit.Stage(false, -summary.mean(), summary.sd());
    }

    private static Outcome changes(DataFrame frame, Transform transform) {
        int[] complete = frame.completeRows();
        String noun = transform == Transform.DIFFERENCES ? "difference" : "return";
        DataFrame ordered = series(frame, complete, noun + "s need");
        if (transform == Transform.LOG_RETURNS) {
            requireAbove(0, ordered, ordered.size(), "Log returns need", false);
        } else if (transform == Transform.RETURNS) {
            // The last value divides nothing, so a total loss on the last day is fine.
            requireAbove(0, ordered, ordered.size() - 1, "Returns need", false);
        }
        DataFrame later = ordered.select(IntStream.range(1, ordered.size()).toArray());
        List<DataField> fields = new ArrayList<>();
        for (DataField field : ordered.used()) {
            double[] values = new double[later.size()];
            Arrays.setAll(values, row -> change(transform, ordered.value(field, row), ordered.value(field, row + 1)));
            fields.add(field.after(transform, field.unit().derived(words(transform)), values, values));
        }
        int gaps = frame.size() - complete.length;
        String note = "Took " + Words.count(later.size(), noun)
                + (frame.dates() == null ? " in the order of the rows, as there are no dates" : " in date order")
                + (gaps == 0 ? "." : ", passing over " + Words.count(gaps, "row") + " with a missing value.");
        List<Warning> warnings = new ArrayList<>(frame.undatedWarning());
        warnings.addAll(Spacing.of(ordered).gapWarning(words(transform)));
        return new Outcome(requireFinite(later.withFields(fields, later.others())), List.of(note), warnings);
    }

    /** Some rows in date order, of which no two may share a date. */
    static DataFrame series(DataFrame frame, int[] rows, String subject) {
        DataFrame ordered = frame.select(frame.inSeries(rows));
        ordered.firstRepeatedDate(ordered.allRows()).ifPresent(row -> {
            throw Joining.repeatedDate(ordered, row - 1, row, subject, "");
        });
        return ordered;
    }

    private static String words(Transform transform) {
        return transform.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static double change(Transform transform, double before, double now) {
        return switch (transform) {
            case LOG_RETURNS -> StrictMath.log(now / before);
            case RETURNS -> (now - before) / before;
            default -> now - before;
        };
    }

    /** Checks the first rows. With {@code mayShift}, the fault offers {@code log plus} where only zeros are in the way. */
    private static void requireAbove(double floor, DataFrame frame, int rows, String subject, boolean mayShift) {
        List<DataField> faulty = frame.used().stream()
                .filter(field -> IntStream.range(0, rows).anyMatch(row -> frame.value(field, row) <= floor))
                .toList();
        if (faulty.isEmpty()) {
            return;
        }
        int[] bad = frame.rowsWhere(row ->
                row < rows && faulty.stream().anyMatch(field -> frame.value(field, row) <= floor));
        DataField first = faulty.stream()
                .filter(field -> frame.value(field, bad[0]) <= floor)
                .findFirst()
                .orElseThrow();
        boolean zeros = mayShift
                && faulty.stream().allMatch(field -> frame.summary(field).min() == 0);
        RowOrigin origin = frame.originOf(first);
        throw origin.fault(
                bad[0],
                subject + " values above " + Words.number(floor) + ", but " + Words.count(bad.length, "row")
                        + (bad.length == 1 ? " has" : " have")
                        + (floor == 0 ? " a zero or a negative value" : " one that is not") + ". The first is "
                        + frame.place(origin, bad[0]) + ", where "
                        + Words.column(first.name()) + " is " + Words.number(frame.value(first, bad[0])) + ".",
                (zeros
                                ? "To keep the zeros, write `transform log plus 1`, with a shift that is small beside a usual amount. "
                                : "")
                        + "To leave those rows out, add this line above the transform: keep rows where "
                        + faulty.stream()
                                .map(field -> Words.column(field.name()) + " > " + Words.number(floor))
                                .collect(Collectors.joining(" and ")));
    }

    public static DataFrame requireFinite(DataFrame frame) {
        for (DataField field : frame.used()) {
            int[] bad = frame.rowsWhere(row -> Double.isInfinite(frame.value(field, row)));
            if (bad.length > 0) {
                RowOrigin origin = frame.originOf(field);
                throw frame.fault(
                        origin,
                        bad[0],
                        "the step makes " + Words.column(field.name()) + " too large to compute with.",
                        "Check the values around that row, or leave it out with: keep rows where ...");
            }
        }
        return frame;
    }
}
