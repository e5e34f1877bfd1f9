package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Warning;
import org.outward.data.internal.Words;

/** Finds columns that add nothing to an analysis, or count something twice. */
public final class ColumnWarnings {
    private static final int FEWEST_ROWS = 5;

    /** Totals are often rounded on their own, so a sum need only agree to this share of its size. */
    private static final double ROUNDING = 1e-3;

    private ColumnWarnings() {}

    public static List<Warning> of(DataFrame frame) {
        List<Warning> warnings = new ArrayList<>();
        List<DataField> varying = new ArrayList<>();
        for (DataField field : frame.used()) {
            if (frame.size() > 1
                    && IntStream.range(1, frame.size())
                            .allMatch(row -> frame.value(field, row) == frame.value(field, 0))) {
                warnings.add(constant(frame, field));
            } else {
                varying.add(field);
            }
        }
        for (int j = 0; j < varying.size() && frame.size() >= FEWEST_ROWS; j++) {
            DataField total = varying.get(j);
            possibleParts(varying, j)
                    .filter(parts -> parts.size() > 1 && isSum(frame, total, parts))
                    .findFirst()
                    .ifPresent(parts -> warnings.add(sum(frame, total, parts)));
        }
        return warnings;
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
                sum += frame.valueInFile(part, row);
                size += Math.abs(frame.valueInFile(part, row));
            }
            misses += Math.abs(sum - frame.valueInFile(total, row)) > ROUNDING * size ? 1 : 0;
        }
        return misses <= frame.size() / 50
                && parts.stream().filter(part -> matters(frame, part, total)).count() > 1;
    }

    /** A part far smaller than the total would pass as rounding. */
    private static boolean matters(DataFrame frame, DataField part, DataField total) {
        return IntStream.range(0, frame.size())
                        .filter(row -> Math.abs(frame.valueInFile(part, row))
                                > 10 * ROUNDING * Math.abs(frame.valueInFile(total, row)))
                        .count()
                > frame.size() / 25;
    }

    private static String advice(DataFrame frame, DataField unwanted) {
        String rest = frame.names().stream()
                .filter(name -> !name.equals(unwanted.name()))
                .map(Words::column)
                .collect(Collectors.joining(", "));
        return rest.isEmpty() ? "" : " To leave it out, add: use columns " + rest;
    }
}
