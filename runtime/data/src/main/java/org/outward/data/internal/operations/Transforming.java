package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outward.common.Spelling;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.ColumnSummary;
import org.outward.data.Transform;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;

/** Applies a {@link Transform}. */
public final class Transforming {
    static final Set<Transform> CHANGES = Set.of(Transform.LOG_RETURNS, Transform.RETURNS, Transform.DIFFERENCES);

    private Transforming() {}

    public static Outcome apply(DataFrame frame, Transform transform) {
        return apply(frame, transform, standardizers(frame, transform));
    }

    /** The same transform for other rows of these columns, with the means and deviations of these rows. */
    public static Replay replay(DataFrame frame, Transform transform) {
        Map<String, Unit.Stage> constants = standardizers(frame, transform);
        return new Replay(frame.names(), rows -> apply(rows, transform, constants));
    }

    private static Outcome apply(DataFrame frame, Transform transform, Map<String, Unit.Stage> standardizers) {
        return switch (transform) {
            case LOG -> {
                requirePositive(frame, frame.size(), "The log needs");
                yield eachField(frame, field -> staged(frame, field, transform, Unit.Stage.LOG));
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
            throw new DataFault(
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
        DataFrame ordered = frame.select(frame.inSeries(complete));
        String noun = transform == Transform.DIFFERENCES ? "difference" : "return";
        for (int row = 1; row < ordered.size() && ordered.dates() != null; row++) {
            if (ordered.instant(row) == ordered.instant(row - 1)) {
                throw Joining.repeatedDate(ordered, row - 1, row, noun + "s need");
            }
        }
        if (transform == Transform.LOG_RETURNS) {
            requirePositive(ordered, ordered.size(), "Log returns need");
        } else if (transform == Transform.RETURNS) {
            // The last value divides nothing, so a total loss on the last day is fine.
            requirePositive(ordered, ordered.size() - 1, "Returns need");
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

    private static void requirePositive(DataFrame frame, int rows, String subject) {
        List<DataField> faulty = frame.used().stream()
                .filter(field -> IntStream.range(0, rows).anyMatch(row -> frame.value(field, row) <= 0))
                .toList();
        if (faulty.isEmpty()) {
            return;
        }
        int[] bad =
                frame.rowsWhere(row -> row < rows && faulty.stream().anyMatch(field -> frame.value(field, row) <= 0));
        DataField first = faulty.stream()
                .filter(field -> frame.value(field, bad[0]) <= 0)
                .findFirst()
                .orElseThrow();
        RowOrigin origin = frame.originOf(first);
        throw origin.fault(
                bad[0],
                subject + " values above 0, but " + Words.count(bad.length, "row")
                        + (bad.length == 1 ? " has" : " have")
                        + " a zero or a negative value. The first is " + origin.place(bad[0]) + ", where "
                        + Words.column(first.name()) + " is " + Words.number(frame.value(first, bad[0])) + ".",
                "To leave those rows out, add this line above the transform: keep rows where "
                        + faulty.stream()
                                .map(field -> Words.column(field.name()) + " > 0")
                                .collect(Collectors.joining(" and ")));
    }

    private static DataFrame requireFinite(DataFrame frame) {
        for (DataField field : frame.used()) {
            int[] bad = frame.rowsWhere(row -> Double.isInfinite(frame.value(field, row)));
            if (bad.length > 0) {
                RowOrigin origin = frame.originOf(field);
                throw origin.fault(
                        bad[0],
                        origin.place(bad[0]) + ": the transform makes " + Words.column(field.name())
                                + " too large to compute with.",
                        "Check the values around that row, or leave it out with: keep rows where ...");
            }
        }
        return frame;
    }
}
