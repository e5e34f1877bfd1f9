package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Warning;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;

/** Finds columns that add nothing to an analysis, count something twice, are often empty, or are capped. */
public final class ColumnWarnings {
    private static final int FEWEST_ROWS = 5;

    /** Totals are often rounded on their own, so a sum need only agree to this share of its size. */
    private static final double ROUNDING = 1e-3;

    private static final double MANY_MISSING = 0.05;
    private static final int FEWEST_AT_A_CAP = 4;
    private static final int VALUES_BELOW_A_CAP = 3;
    private static final double TOP_SHARE = 0.05;

    private ColumnWarnings() {}

    public static List<Warning> of(DataFrame frame) {
        List<DataField> varying = varying(frame);
        return Stream.concat(
                        frame.used().stream()
                                .filter(field -> !varying.contains(field))
                                .map(field -> constant(frame, field)),
                        varying.stream()
                                .flatMap(total ->
                                        partsOf(frame, varying, total).map(parts -> sum(frame, total, parts)).stream()))
                .toList();
    }

    static boolean isSumOfOthers(DataFrame frame, DataField field) {
        List<DataField> varying = varying(frame);
        return varying.contains(field) && partsOf(frame, varying, field).isPresent();
    }

    private static List<DataField> varying(DataFrame frame) {
        return frame.used().stream()
                .filter(field -> frame.size() <= 1
                        || IntStream.range(1, frame.size())
                                .anyMatch(row -> frame.value(field, row) != frame.value(field, 0)))
                .toList();
    }

    private static Optional<List<DataField>> partsOf(DataFrame frame, List<DataField> varying, DataField total) {
        return possibleParts(varying, varying.indexOf(total))
                .filter(parts -> frame.size() >= FEWEST_ROWS && parts.size() > 1 && isSum(frame, total, parts))
                .findFirst();
    }

    /** The warning, if one is due, that empty cells cost many rows. */
    public static List<Warning> missing(DataFrame frame) {
        return missing(frame, frame.size() - frame.completeRows().length, frame.used());
    }

    /** The same where so many rows are lost to these columns of numbers. */
    public static List<Warning> missing(DataFrame frame, long lost, List<DataField> columns) {
        if (lost < FEWEST_ROWS || lost <= MANY_MISSING * frame.size() || columns.isEmpty()) {
            return List.of();
        }
        DataField emptiest = Collections.max(columns, Comparator.comparingInt(frame::missing));
        if (frame.missing(emptiest) == 0) {
            return List.of();
        }
        return List.of(new Warning(
                "many-missing",
                lost + " of the " + frame.size() + " rows are left out for an empty cell, most often in "
                        + Words.column(emptiest.name())
                        + ", so the figures describe only the others. If an empty cell means zero, add `fill missing with 0` above this line and any transform; if it is unknown, add `keep rows where "
                        + Words.column(emptiest.name()) + " is not missing`."));
    }

    /** For a fitted tail: one warning for each column whose largest amounts tie more than chance explains. */
    public static List<Warning> capped(DataFrame frame) {
        return frame.used().stream()
                .flatMap(field -> capped(frame, field).stream())
                .toList();
    }

    /** A few amounts may lie above a limit, such as those of other policies. */
    private static Optional<Warning> capped(DataFrame frame, DataField field) {
        double[] sizes =
                Arrays.stream(frame.amounts(field)).map(Math::abs).sorted().toArray();
        for (int end = sizes.length; end > (1 - TOP_SHARE) * sizes.length; end -= copies(sizes, end)) {
            int tied = copies(sizes, end);
            if (tied >= FEWEST_AT_A_CAP && tied > 2 * (sizes.length - end) && standsOut(sizes, end - tied, tied)) {
                return Optional.of(new Warning(
                        "capped " + field.name(),
                        tied + " of the largest amounts of " + Words.column(field.name()) + " tie at "
                                + Words.number(sizes[end - 1])
                                + ", as at a policy limit. The tail is cut off there, so no estimate of it describes the losses themselves. Load the amounts before the limit if you have them."
                                + advice(frame, field)));
            }
        }
        return Optional.empty();
    }

    /** Rounded values tie too, but then the next few below do so about as often. */
    private static boolean standsOut(double[] sorted, int below, int tied) {
        int usual = 0;
        for (int seen = 0, end = below; seen < VALUES_BELOW_A_CAP; seen++, end -= copies(sorted, end)) {
            usual = Math.max(usual, copies(sorted, end));
        }
        return usual > 0 && tied > 2 * usual;
    }

    /** How often the value just before an index stands in a sorted array. */
    private static int copies(double[] sorted, int end) {
        int start = end;
        while (start > 0 && sorted[start - 1] == sorted[end - 1]) {
            start--;
        }
        return end - start;
    }

    private static Warning constant(DataFrame frame, DataField field) {
        return new Warning(
                "constant-column " + field.name(),
                Words.column(field.name()) + " is " + Words.number(frame.value(field, 0))
                        + " in every row, so it says nothing about risk but still changes the figures."
                        + advice(frame, field));
    }

    private static Warning sum(DataFrame frame, DataField total, List<DataField> parts) {
        String fact = Words.column(total.name()) + " is the sum of "
                + Words.columns(parts.stream().map(DataField::name).toList());
        return new Warning(
                "sum-column " + fact,
                fact + ", so using them together counts each amount twice." + advice(frame, total));
    }

    /** All the other columns, or a run of those just before the total. */
    private static Stream<List<DataField>> possibleParts(List<DataField> fields, int total) {
        List<DataField> rest = new ArrayList<>(fields);
        rest.remove(total);
        return Stream.concat(
                Stream.of(rest),
                IntStream.range(Math.max(0, total - 20), total).mapToObj(from -> fields.subList(from, total)));
    }

    /** Looks at the file's own values, since a total is still a total after taking logs. */
    private static boolean isSum(DataFrame frame, DataField total, List<DataField> parts) {
        int misses = 0;
        for (int row = 0; row < frame.size() && misses <= frame.size() / 50; row++) {
            double sum = 0;
            double size = 0;
            for (DataField part : parts) {
                sum += frame.valueAsLoaded(part, row);
                size += Math.abs(frame.valueAsLoaded(part, row));
            }
            misses += Math.abs(sum - frame.valueAsLoaded(total, row)) > ROUNDING * size ? 1 : 0;
        }
        return misses <= frame.size() / 50
                && parts.stream().filter(part -> matters(frame, part, total)).count() > 1;
    }

    /** A part far smaller than the total would pass as rounding. */
    private static boolean matters(DataFrame frame, DataField part, DataField total) {
        return IntStream.range(0, frame.size())
                        .filter(row -> Math.abs(frame.valueAsLoaded(part, row))
                                > 10 * ROUNDING * Math.abs(frame.valueAsLoaded(total, row)))
                        .count()
                > frame.size() / 25;
    }

    static String advice(DataFrame frame, DataField unwanted) {
        String rest = frame.names().stream()
                .filter(name -> !name.equals(unwanted.name()))
                .map(Words::column)
                .collect(Collectors.joining(", "));
        return rest.isEmpty() ? "" : " To leave it out, add: use columns " + rest;
    }
}
