package org.outward.data.internal.operations;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outward.common.Warning;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataFrame;

/**
 * How far apart the rows of a series lie: in days, or without dates in rows of their file.
 *
 * @param steps from each row to the next
 */
record Spacing(DataFrame series, int[] steps) {
    private static final double TIMES_THE_USUAL = 2.5;

    /** Markets close for up to ten days at a time, and for four at Easter. */
    private static final int LONG_HOLIDAY = 10;

    private static final int SHORT_HOLIDAY = 4;
    private static final double SHARE_OF_HOLIDAYS = 0.02;

    static Spacing of(DataFrame series) {
        IntUnaryOperator position = series.dates() == null ? series.first()::fileRow : series::day;
        return new Spacing(
                series,
                IntStream.range(1, series.size())
                        .map(row -> position.applyAsInt(row) - position.applyAsInt(row - 1))
                        .toArray());
    }

    /** The warning, if one is due, that some of these changes span far more than the others. */
    List<Warning> gapWarning(String changes) {
        if (steps.length < 2) {
            return List.of();
        }
        boolean dated = series.dates() != null;
        int usual = usual();
        int[] gaps = beyond(usual, dated ? SHORT_HOLIDAY : 0);
        if (gaps.length <= SHARE_OF_HOLIDAYS * steps.length) {
            gaps = beyond(usual, dated ? LONG_HOLIDAY : 0);
        }
        if (gaps.length == 0) {
            return List.of();
        }
        int longest = Arrays.stream(gaps)
                .boxed()
                .max(Comparator.comparingInt(gap -> steps[gap]))
                .orElseThrow();
        String noun = dated ? "day" : "row";
        String fact = "The rows are usually " + (usual == 0 ? "less than a day" : Words.count(usual, noun))
                + " apart, but " + gaps.length + " of the " + changes
                + (gaps.length == 1 ? " spans" : " span") + " a gap, the longest " + Words.count(steps[longest], noun)
                + " from " + place(longest) + " to " + place(longest + 1)
                + ". They will pass for extreme events. If a `keep rows` line left the gaps, move it below `transform "
                + changes + "`.";
        return List.of(new Warning(
                "gaps",
                fact
                        + (dated
                                ? " Or keep the longest stretch without a gap, above the transform: "
                                        + longestStretch(gaps)
                                : "")));
    }

    /** The warning, if one is due, that the changes between these new rows span another time than the fitted ones. */
    List<Warning> unlikeWarning(int fitted) {
        int usual = usual();
        boolean unlike = series.dates() != null
                && steps.length > 0
                && Math.max(usual, fitted) > longestLike(Math.min(usual, fitted), SHORT_HOLIDAY);
        return unlike
                ? List.of(
                        new Warning(
                                "other-spacing",
                                "These rows are usually " + Words.count(usual, "day") + " apart and the fitted ones "
                                        + fitted
                                        + ", so their changes cannot be compared. Give new rows that are spaced like the loaded ones."))
                : List.of();
    }

    int usual() {
        return steps.length == 0 ? 0 : Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    }

    private int[] beyond(int usual, int allowance) {
        return IntStream.range(0, steps.length)
                .filter(at -> steps[at] > longestLike(usual, allowance))
                .toArray();
    }

    /** The longest step that still passes for a usual one. */
    private static double longestLike(int usual, int allowance) {
        return Math.max(TIMES_THE_USUAL * usual, usual + allowance);
    }

    private String longestStretch(int[] gaps) {
        int[] ends = IntStream.concat(
                        IntStream.of(-1), IntStream.concat(Arrays.stream(gaps), IntStream.of(steps.length)))
                .toArray();
        int best = IntStream.range(1, ends.length)
                .boxed()
                .max(Comparator.comparingInt(at -> ends[at] - ends[at - 1]))
                .orElseThrow();
        return "keep rows from " + place(ends[best - 1] + 1) + " to " + place(ends[best]);
    }

    private String place(int row) {
        return series.dates() == null
                ? "line " + series.first().line(row)
                : LocalDate.ofEpochDay(series.day(row)).toString();
    }
}
