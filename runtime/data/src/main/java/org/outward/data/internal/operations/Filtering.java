package org.outward.data.internal.operations;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.common.Warning;
import org.outward.data.Condition;
import org.outward.data.internal.Column;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;

/** Keeps the rows that meet a condition, lie between two dates or have all their values. */
public final class Filtering {
    // Three-valued logic: "and" is the minimum, "or" the maximum and "not" the negative.
    private static final int NO = -1;
    private static final int UNKNOWN = 0;
    private static final int YES = 1;

    private final DataFrame frame;
    private final List<Warning> warnings = new ArrayList<>();

    /** Each distinct text gets a number, so that all comparisons are between numbers. */
    private final Map<String, Integer> codesByKey = new HashMap<>();

    private Filtering(DataFrame frame) {
        this.frame = frame;
    }

    public static Outcome where(DataFrame frame, Condition condition) {
        Filtering filtering = new Filtering(frame);
        int[] truth = IntStream.range(0, frame.size())
                .map(filtering.compile(condition))
                .toArray();
        long unknown = Arrays.stream(truth).filter(value -> value == UNKNOWN).count();
        String remark = unknown == 0
                ? ""
                : " Left out among them: " + Words.count(unknown, "row") + " with a missing value in a tested column.";
        return kept(frame, frame.rowsWhere(row -> truth[row] == YES), remark, filtering.warnings);
    }

    public static Outcome between(DataFrame frame, @Nullable LocalDate from, @Nullable LocalDate to) {
        frame.requireDates("Keeping rows by date");
        long first = from == null ? Long.MIN_VALUE : from.toEpochDay();
        long last = to == null ? Long.MAX_VALUE : to.toEpochDay();
        if (first > last) {
            throw new DataFault(
                    "The period ends on " + to + ", before it starts on " + from + ".",
                    "Put the earlier date first: keep rows from " + to + " to " + from);
        }
        int[] rows = frame.rowsWhere(row -> frame.isDated(row) && frame.day(row) >= first && frame.day(row) <= last);
        return kept(frame, rows, "", frame.undatedWarning());
    }

    public static Outcome complete(DataFrame frame) {
        int[] rows = frame.completeRows();
        String note = "Left out " + Words.count(frame.size() - rows.length, "row") + " with a missing value.";
        return rows.length == frame.size()
                ? Outcome.silent(frame)
                : new Outcome(frame.select(rows), List.of(note), List.of());
    }

    public static DataFrame requireComplete(DataFrame frame) {
        for (int row = 0; row < frame.size(); row++) {
            for (DataField field : frame.used()) {
                if (Double.isNaN(frame.value(field, row))) {
                    RowOrigin origin = frame.originOf(field);
                    throw origin.fault(
                            row,
                            origin.place(row) + ": " + Words.column(field.name()) + " has no value.",
                            "Every row of this file needs all its values. Fill the cell in, or remove the row.");
                }
            }
        }
        return frame;
    }

    private static Outcome kept(DataFrame frame, int[] rows, String remark, List<Warning> warnings) {
        List<Warning> all = new ArrayList<>(warnings);
        if (rows.length == 0 && frame.size() > 0) {
            all.add(new Warning(
                    "no-row-kept", "No row is kept: none of the " + frame.size() + " meets the condition."));
        }
        String note = "Kept " + rows.length + " of " + Words.count(frame.size(), "row") + "." + remark;
        return new Outcome(frame.select(rows), List.of(note), all);
    }

    private IntUnaryOperator compile(Condition condition) {
        if (condition instanceof Condition.And and) {
            IntUnaryOperator left = compile(and.left());
            IntUnaryOperator right = compile(and.right());
            return row -> Math.min(left.applyAsInt(row), right.applyAsInt(row));
        }
        if (condition instanceof Condition.Or or) {
            IntUnaryOperator left = compile(or.left());
            IntUnaryOperator right = compile(or.right());
            return row -> Math.max(left.applyAsInt(row), right.applyAsInt(row));
        }
        if (condition instanceof Condition.Not not) {
            IntUnaryOperator inner = compile(not.condition());
            return row -> -inner.applyAsInt(row);
        }
        return compare((Condition.Comparison) condition);
    }

    private IntUnaryOperator compare(Condition.Comparison comparison) {
        DataField field = frame.find(comparison.column());
        Condition.Operator operator = comparison.operator();
        boolean equality = operator == Condition.Operator.EQUAL || operator == Condition.Operator.NOT_EQUAL;
        if (field.column() instanceof Column.Texts && !equality) {
            throw mismatch(field);
        }
        IntToDoubleFunction left = values(field);
        IntToDoubleFunction right = operand(field, comparison.operand());
        return row -> {
            double a = left.applyAsDouble(row);
            double b = right.applyAsDouble(row);
            if (Double.isNaN(a) || Double.isNaN(b)) {
                return UNKNOWN;
            }
            return holds(operator, a, b) ? YES : NO;
        };
    }

    private static boolean holds(Condition.Operator operator, double left, double right) {
        return switch (operator) {
            case EQUAL -> left == right;
            case NOT_EQUAL -> left != right;
            case LESS -> left < right;
            case LESS_OR_EQUAL -> left <= right;
            case GREATER -> left > right;
            case GREATER_OR_EQUAL -> left >= right;
        };
    }

    private IntToDoubleFunction values(DataField field) {
        RowOrigin origin = frame.originOf(field);
        origin.requireSound(field.column());
        if (field.column() instanceof Column.Dates dates) {
            return row -> {
                int day = dates.days()[origin.fileRow(row)];
                return day == Column.Dates.NONE ? Double.NaN : day;
            };
        }
        if (field.column() instanceof Column.Texts texts) {
            Map<String, Double> codes = new HashMap<>();
            return row -> codes.computeIfAbsent(texts.values()[origin.fileRow(row)], this::code);
        }
        return row -> frame.value(field, row);
    }

    private double code(String text) {
        return text.isEmpty() ? Double.NaN : codesByKey.computeIfAbsent(Spelling.fold(text), key -> codesByKey.size());
    }

    private IntToDoubleFunction operand(DataField field, Condition.Operand operand) {
        if (operand instanceof Condition.ColumnValue name) {
            DataField other = frame.find(name.name());
            if (!other.column().getClass().equals(field.column().getClass())) {
                throw mismatch(field);
            }
            UnitWarnings.ofTest(field, other).ifPresent(warnings::add);
            return values(other);
        }
        double constant = constant(field, operand);
        UnitWarnings.ofTest(frame, field, constant).ifPresent(warnings::add);
        return row -> constant;
    }

    private double constant(DataField field, Condition.Operand operand) {
        Column column = field.column();
        if (operand instanceof Condition.TextValue text) {
            return fromText(field, text.value());
        }
        if (operand instanceof Condition.NumberValue number && !(column instanceof Column.Dates)) {
            return column instanceof Column.Numbers ? number.value() : fromText(field, Words.number(number.value()));
        }
        if (operand instanceof Condition.DateValue date && column instanceof Column.Dates) {
            return (double) date.value().toEpochDay();
        }
        throw mismatch(field);
    }

    private double fromText(DataField field, String text) {
        if (field.column() instanceof Column.Texts texts) {
            if (text.isBlank()) {
                // Matches no cell, so != "" keeps the rows that have any text.
                return -1;
            }
            warnIfAbsent(field, texts, text);
            return code(text);
        }
        try {
            return field.column() instanceof Column.Dates
                    ? (double) LocalDate.parse(text.strip()).toEpochDay()
                    : new BigDecimal(text.strip()).doubleValue();
        } catch (DateTimeParseException | NumberFormatException notOfThatKind) {
            throw mismatch(field);
        }
    }

    private void warnIfAbsent(DataField field, Column.Texts texts, String text) {
        String key = Spelling.fold(text);
        if (Arrays.stream(texts.values())
                .distinct()
                .noneMatch(value -> Spelling.fold(value).equals(key))) {
            List<String> some =
                    Arrays.stream(texts.values()).distinct().limit(1000).toList();
            String absent = Words.quote(text) + " in " + Words.column(field.name());
            String guess = Words.didYouMean(text, some, Words::quote);
            warnings.add(new Warning("absent-text " + absent, ("No row has " + absent + ". " + guess).stripTrailing()));
        }
    }

    private static DataFault mismatch(DataField field) {
        String name = Words.column(field.name());
        if (field.column() instanceof Column.Texts) {
            return new DataFault(
                    name + " holds text, which can only be equal or not equal to other text.",
                    "Use = or != with text in quotes, as in: keep rows where " + name + " = \"North\"");
        }
        if (field.column() instanceof Column.Dates) {
            return new DataFault(
                    name + " holds dates, which can only be compared with a date.",
                    "Write the date as year-month-day, as in: keep rows where " + name + " >= 2005-01-31");
        }
        return new DataFault(
                name + " holds numbers, which can only be compared with a number.",
                "Write a number, as in: keep rows where " + name + " > 0");
    }
}
