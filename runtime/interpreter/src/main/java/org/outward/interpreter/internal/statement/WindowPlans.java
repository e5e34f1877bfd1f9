package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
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
