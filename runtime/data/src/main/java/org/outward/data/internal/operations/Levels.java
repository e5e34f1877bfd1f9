package org.outward.data.internal.operations;

import java.util.List;
import java.util.stream.IntStream;
import org.outward.common.Warning;
import org.outward.data.Transform;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;

/** Finds columns such as prices, whose risk lies in their changes and not in their values. */
public final class Levels {
    public static final String KIND = "levels";

    private static final int ROWS_TO_SEE_A_TREND = 30;

    /** A level wanders far compared with its steps; independent values have steps of 1.4 times their sd. */
    private static final double STEP_OF_A_LEVEL = 0.5;

    private Levels() {}

    /** Among complete rows. Without one row to a date, a sorted listing could pass for a level, so more is asked. */
    public static List<DataField> in(DataFrame complete) {
        DataFrame series = complete.select(complete.inSeries(complete.allRows()));
        if (series.size() < ROWS_TO_SEE_A_TREND) {
            return List.of();
        }
        List<DataField> levels = series.used().stream()
                .filter(field -> !field.holdsChanges() && wanders(series, field))
                .toList();
        boolean oneToADate = series.dates() != null
                && series.firstRepeatedDate(series.allRows()).isEmpty();
        return oneToADate
                        || (levels.size() == series.used().size()
                                && levels.stream().allMatch(field -> turnsOften(series, field)))
                ? levels
                : List.of();
    }

    /** The warning, if one is due, that levels are being analysed as they are. */
    public static List<Warning> warning(DataFrame complete) {
        List<DataField> levels = in(complete);
        if (levels.isEmpty()) {
            return List.of();
        }
        boolean positive = levels.stream()
                .allMatch(field ->
                        IntStream.range(0, complete.size()).allMatch(row -> complete.valueAsLoaded(field, row) > 0));
        String line = positive ? "`transform log returns`" : "`transform differences`";
        List<Transform> done = levels.get(0).transforms();
        String where = done.contains(Transform.LOG)
                ? " in place of `transform log`."
                : done.isEmpty() ? " above this line." : " above the other transforms.";
        String names = Words.columns(levels.stream().map(DataField::name).toList());
        return List.of(new Warning(
                KIND,
                names + (levels.size() == 1 ? " moves" : " move")
                        + " little from row to row, as prices do. The figures then tell how far"
                        + " the level wandered, and not the risk of a change. "
                        + (levels.size() < complete.used().size() ? "If all the columns are levels" : "For that")
                        + ", write " + line + where
                        + (levels.size() < complete.used().size()
                                ? ColumnWarnings.advice(complete, levels.get(0))
                                : "")));
    }

    private static boolean wanders(DataFrame series, DataField field) {
        double sd = series.summary(field).sd();
        double squares = IntStream.range(1, series.size())
                .mapToDouble(row -> step(series, field, row) / sd)
                .map(step -> step * step)
                .sum();
        return squares / (series.size() - 1) < STEP_OF_A_LEVEL * STEP_OF_A_LEVEL;
    }

    /** Prices fall about as often as they rise. */
    private static boolean turnsOften(DataFrame series, DataField field) {
        long rises = IntStream.range(1, series.size())
                .filter(row -> step(series, field, row) > 0)
                .count();
        long falls = IntStream.range(1, series.size())
                .filter(row -> step(series, field, row) < 0)
                .count();
        return 4 * Math.min(rises, falls) > rises + falls;
    }

    private static double step(DataFrame series, DataField field, int row) {
        return series.value(field, row) - series.value(field, row - 1);
    }
}
