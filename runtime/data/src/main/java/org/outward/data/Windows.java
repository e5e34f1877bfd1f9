package org.outward.data;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.common.Warning;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.data.internal.operations.Timeline;

/**
 * Windows cut from a table.
 *
 * @param list earliest first for rolling windows, otherwise in the order asked for
 * @param warnings about rows without a date, and windows that reach beyond the data
 */
public record Windows(List<Window> list, List<String> warnings) {
    private static final int LONGEST_YEARS = 10_000;

    public Windows {
        list = List.copyOf(list);
        warnings = Warning.copyOf(warnings);
    }

    /**
     * Calendar windows. A length in years or months covers whole months: the first window starts with the first row's
     * month and the last ends with the last row's, after a shorter step if need be. With a length or a step in days they
     * run in the same way from the first row's day to the last row's.
     */
    public static Windows rolling(Table table, Period length, Period step) {
        requireSensible(length, "window");
        requireSensible(step, "step");
        Timeline timeline = DataException.onFault(() -> Timeline.of(table.frame()));
        boolean wholeMonths = length.get(ChronoUnit.DAYS) == 0 && step.get(ChronoUnit.DAYS) == 0;
        LocalDate start = wholeMonths ? timeline.first().withDayOfMonth(1) : timeline.first();
        LocalDate stop = (wholeMonths ? YearMonth.from(timeline.last()).atEndOfMonth() : timeline.last()).plusDays(1);
        if (start.plus(length).isAfter(stop)) {
            throw new DataException(DataFault.tooFewRows(
                    "The window is longer than the data, which runs from " + timeline.first() + " to " + timeline.last()
                            + ".",
                    "Choose a shorter window."));
        }
        List<Window> windows = new ArrayList<>();
        LocalDate from = start;
        while (from.plus(length).isBefore(stop) && from.isBefore(stop.minus(length))) {
            windows.add(window(timeline, from, from.plus(length).minusDays(1)));
            from = start.plus(step.multipliedBy(windows.size()));
        }
        windows.add(window(timeline, stop.minus(length), stop.minusDays(1)));
        return new Windows(windows, Warning.texts(table.frame().undatedWarning()));
    }

    /** Windows of {@code length} complete rows, every {@code step} rows from the first, in date order if there are dates. */
    public static Windows rollingRows(Table table, int length, int step) {
        requireRows(Math.min(length, step));
        DataFrame frame = table.frame();
        int[] order = frame.inSeries(frame.completeRows());
        if (length > order.length) {
            throw new DataException(DataFault.tooFewRows(
                    "A window of " + length + " rows is longer than the data, which has "
                            + Words.count(order.length, "complete row") + ".",
                    "Choose a shorter window."));
        }
        List<Window> windows = IntStream.rangeClosed(0, (order.length - length) / step)
                .map(index -> index * step)
                .mapToObj(start -> new Window(
                        frame,
                        order,
                        start,
                        start + length,
                        table.date(order[start]).orElse(null),
                        table.date(order[start + length - 1]).orElse(null),
                        false))
                .toList();
        return new Windows(windows, Warning.texts(rowsLeftOut(frame)));
    }

    /** One window for each last day, of the {@code length} complete rows up to that day, or as many as there are. */
    public static Windows endingRows(Table table, int length, List<LocalDate> lastDays) {
        requireRows(length);
        DataFrame frame = table.frame();
        DataException.onFault(() -> Timeline.of(frame));
        int[] order = frame.inDateOrder(frame.completeRows());
        List<Window> windows = new ArrayList<>();
        List<Warning> warnings = rowsLeftOut(frame);
        for (LocalDate last : lastDays) {
            int end = (int) Arrays.stream(order)
                    .takeWhile(row -> frame.day(row) <= last.toEpochDay())
                    .count();
            int start = Math.max(0, end - length);
            if (end < length) {
                warnings.add(new Warning(
                        "window-beyond-data",
                        "The window ending " + last + " has only " + Words.count(end, "complete row") + ", not "
                                + length + "."));
            }
            LocalDate first = end == 0 ? last : table.date(order[start]).orElseThrow();
            windows.add(new Window(frame, order, start, end, first, last, end < length));
        }
        return new Windows(windows, Warning.texts(warnings));
    }

    private static List<Warning> rowsLeftOut(DataFrame frame) {
        List<Warning> warnings = new ArrayList<>(frame.undatedWarning());
        warnings.addAll(ColumnWarnings.missing(frame));
        return warnings;
    }

    private static void requireRows(int rows) {
        if (rows < 1) {
            throw new DataException(
                    "A window and its step must each be at least 1 row.",
                    "Write, for example: rolling 750 rows every 20 rows");
        }
    }

    /** One window for each last day, which it includes. For "ending 2009-12" pass the last day of that month. */
    public static Windows ending(Table table, Period length, List<LocalDate> lastDays) {
        requireSensible(length, "window");
        Timeline timeline = DataException.onFault(() -> Timeline.of(table.frame()));
        List<Window> windows = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(table.frame().undatedWarning());
        for (LocalDate last : lastDays) {
            LocalDate from = last.plusDays(1).minus(length);
            Window window = window(timeline, from, last);
            if (window.reachesBeyondData()) {
                warnings.add(new Warning(
                        "window-beyond-data",
                        "The window from " + from + " to " + last + " reaches beyond the data, which runs from "
                                + timeline.first() + " to " + timeline.last() + ". It has "
                                + Words.count(window.rowCount(), "row") + "."));
            }
            windows.add(window);
        }
        return new Windows(windows, Warning.texts(warnings));
    }

    private static Window window(Timeline timeline, LocalDate from, LocalDate to) {
        boolean beyond = YearMonth.from(from).isBefore(YearMonth.from(timeline.first()))
                || YearMonth.from(to).isAfter(YearMonth.from(timeline.last()));
        return new Window(
                timeline.frame(),
                timeline.order(),
                timeline.rowsBefore(from),
                timeline.rowsBefore(to.plusDays(1)),
                from,
                to,
                beyond);
    }

    private static void requireSensible(Period period, String what) {
        if (period.isZero()
                || period.isNegative()
                || period.toTotalMonths() / 12 + period.get(ChronoUnit.DAYS) / 365 > LONGEST_YEARS) {
            throw new DataException(
                    "A " + what + " must be at least one day and at most " + LONGEST_YEARS + " years.",
                    "Write, for example: rolling 3 years every 1 month");
        }
    }
}
