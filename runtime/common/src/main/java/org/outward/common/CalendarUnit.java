package org.outward.common;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** The periods by which rows are grouped. Periods are numbered in order, so that those between two can be counted. */
public enum CalendarUnit {
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    YEAR;

    private static final long A_MONDAY = LocalDate.EPOCH.with(DayOfWeek.MONDAY).toEpochDay();

    /**
     * The period that a bare word after {@code by} means; empty if it means a column. A column of that name wins in undated
     * data, and where the word has that column's very capitals.
     */
    public static Optional<CalendarUnit> meantBy(String word, boolean dated, Collection<String> columns) {
        return Arrays.stream(values())
                .filter(unit -> unit.word().equalsIgnoreCase(word))
                .filter(unit -> dated
                        ? unit.word().equals(word) || !columns.contains(word)
                        : columns.stream().noneMatch(word::equalsIgnoreCase))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The number of the period that holds a day, which is counted from 1970-01-01. */
    public int of(int day) {
        if (months() == 0) {
            return this == DAY ? day : (int) Math.floorDiv(day - A_MONDAY, 7);
        }
        LocalDate date = LocalDate.ofEpochDay(day);
        return Math.floorDiv(12 * date.getYear() + date.getMonthValue() - 1, months());
    }

    public LocalDate start(int period) {
        if (months() == 0) {
            return LocalDate.ofEpochDay(this == DAY ? period : A_MONDAY + 7L * period);
        }
        return LocalDate.of(0, 1, 1).plusMonths((long) period * months());
    }

    /** Such as 1985, 1985-Q1 or 1985-03. A week goes by its Monday. */
    public String label(int period) {
        LocalDate start = start(period);
        return switch (this) {
            case DAY, WEEK -> start.toString();
            case MONTH -> YearMonth.from(start).toString();
            case QUARTER -> start.getYear() + "-Q" + (Math.floorMod(period, 4) + 1);
            case YEAR -> Integer.toString(start.getYear());
        };
    }

    private int months() {
        return switch (this) {
            case DAY, WEEK -> 0;
            case MONTH -> 1;
            case QUARTER -> 3;
            case YEAR -> 12;
        };
    }
}
