package org.outward.data.internal.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.NumberSyntax;
import org.outward.data.internal.cells.Row;

/** Tells a row of column names that are numbers from a row of data. */
final class NumericNames {
    private NumericNames() {}

    /** Whether a row is names, under a line that would be the header but leaves columns without a name of their own. */
    static boolean completes(Row header, Row row, List<Row> data, Roles roles) {
        if (header.width() <= 2
                && row.width() > 2
                && row.shape(0) == CellShape.WORD
                && header.line() < row.line() - 1) {
            return fill(row, data, roles);
        }
        Set<String> names = new HashSet<>(Set.of(""));
        return areYears(row, data)
                && IntStream.range(1, row.length())
                        .anyMatch(j -> row.shape(j).isNumber() && !names.add(header.cell(j)));
    }

    /** Whether a row's numbers are several different years. */
    static boolean areYears(Row row) {
        double[] numbers = numbers(row);
        return row.count(CellShape.NUMBER::equals) == numbers.length
                && row.count(CellShape.DATE::equals) == 0
                && Arrays.stream(numbers).allMatch(year -> year >= 1900 && year <= 2100 && year == Math.rint(year))
                && Arrays.stream(numbers).distinct().count() > 1;
    }

    /** Amounts can look like years too, so it must be the only such row, and two years must follow each other. */
    private static boolean areYears(Row row, List<Row> data) {
        return !row.shape(0).isNumber()
                && areYears(row)
                && data.size() > 2
                && data.stream().filter(NumericNames::areYears).count() == 1
                && (isCount(row) || numbers(row).length > 2);
    }

    /** Whether a first row is names after all: "Region,2019,2020", "Term,0.5,1,2", or the 0,1,2 of pandas. */
    static boolean fill(Row row, List<Row> data, Roles roles) {
        if (areYears(row, data)) {
            return true;
        }
        double[] numbers = numbers(row);
        boolean rising = rise(row);
        boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
        if (roles.fit(row).misfits() > 0) {
            return whole || (rising && row.shape(0) == CellShape.WORD);
        }
        List<Row> below =
                data.stream().filter(other -> other.line() > row.line()).toList();
        if (!below.isEmpty()
                && suffixed(row) == numbers.length
                && below.stream().allMatch(other -> suffixed(other) == 0)) {
            return true;
        }
        if (row.shape(0) == CellShape.WORD
                && rising
                && numbers.length > 1
                && row.count(CellShape.NUMBER::equals) == numbers.length
                && below.size() > 1
                && below.stream()
                        .allMatch(other -> other.count(CellShape.NUMBER::equals) < other.count(CellShape::isNumber))) {
            return true;
        }
        if (roles.expectsValue(0)
                && row.cell(0).isEmpty()
                && rising
                && numbers.length > 0
                && data.stream().filter(other -> other.cell(0).isEmpty()).count() == 1
                && (whole || roles.of(0) == Roles.Role.DATE)) {
            return true;
        }
        return isCount(row)
                && data.stream().filter(NumericNames::isCount).count() == 1
                && (numbers[0] != 0
                        || data.stream()
                                .anyMatch(other ->
                                        other.count(CellShape.NUMBER::equals) < other.count(CellShape::isNumber)));
    }

    /** Whether each of a row's numbers is above the one before it. */
    static boolean rise(Row row) {
        double[] numbers = numbers(row);
        return IntStream.range(1, numbers.length).allMatch(j -> numbers[j] > numbers[j - 1]);
    }

    /** The numbers that end in a letter or a percent sign, like the names 3M and 99%. */
    private static long suffixed(Row row) {
        return IntStream.range(0, row.length())
                .filter(j -> row.shape(j).isNumber() && row.cell(j).matches(".*[\\p{L}%]"))
                .count();
    }

    /** Whether a row's numbers count up in plain digits, from 0 or through years. */
    private static boolean isCount(Row row) {
        double[] numbers = numbers(row);
        boolean counting = numbers.length > 1
                && row.count(CellShape.NUMBER::equals) == numbers.length
                && IntStream.range(1, numbers.length).allMatch(j -> Math.abs(numbers[j] - numbers[j - 1]) == 1);
        return counting && (numbers[0] == 0 || (numbers[0] >= 1900 && numbers[0] <= 2100));
    }

    private static double[] numbers(Row row) {
        return IntStream.range(0, row.length())
                .filter(j -> row.shape(j).isNumber())
                .mapToDouble(j -> NumberSyntax.parse(row.cell(j), row.shape(j) == CellShape.COMMA_NUMBER ? ',' : '.'))
                .toArray();
    }
}
