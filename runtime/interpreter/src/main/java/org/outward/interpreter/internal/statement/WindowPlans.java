package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outward.data.Table;
import org.outward.data.Windows;
import org.outward.language.Bindings;
import org.outward.language.ast.Compare;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Span;
import org.outward.language.ast.Unit;

/** Cuts a table into the windows that the first line of a block asks for. */
final class WindowPlans {
    private WindowPlans() {}

    static Windows rolling(Rolling block, Table table, Bindings values) {
        Span length = block.getWindow();
        Span step = block.getStep();
        if (length.getUnit() == Unit.ROWS) {
            return Windows.rollingRows(
                    table, values.integer(length.getLength()), step == null ? 1 : values.integer(step.getLength()));
        }
        return Windows.rolling(table, period(length, values), step == null ? Period.ofMonths(1) : period(step, values));
    }

    /** The first line of the block, with a step up to so many times as long, but none that would skip rows. */
    static Optional<String> withLongerStep(Rolling block, int factor, Bindings values) {
        Span length = block.getWindow();
        long step = block.getStep() == null ? 1 : rowsOrMonths(block.getStep(), values);
        long longer = Math.min(factor * step, rowsOrMonths(length, values));
        return longer <= step
                ? Optional.empty()
                : Optional.of("rolling " + words(values.integer(length.getLength()), length.getUnit()) + " every "
                        + words(longer, length.getUnit() == Unit.ROWS ? Unit.ROWS : Unit.MONTHS));
    }

    private static long rowsOrMonths(Span span, Bindings values) {
        return span.getUnit() == Unit.ROWS
                ? values.integer(span.getLength())
                : period(span, values).toTotalMonths();
    }

    private static String words(long length, Unit unit) {
        String plural = unit.name().toLowerCase(Locale.ROOT);
        return length + " " + (length == 1 ? plural.substring(0, plural.length() - 1) : plural);
    }

    static Windows compare(Compare block, Table table, Bindings values) {
        List<LocalDate> lastDays = block.getEndings().stream()
                .map(ending -> values.constant(ending).lastDay())
                .toList();
        Span length = block.getWindow();
        return length.getUnit() == Unit.ROWS
                ? Windows.endingRows(table, values.integer(length.getLength()), lastDays)
                : Windows.ending(table, period(length, values), lastDays);
    }

    private static Period period(Span span, Bindings values) {
        int length = values.integer(span.getLength());
        return span.getUnit() == Unit.YEARS ? Period.ofYears(length) : Period.ofMonths(length);
    }
}
