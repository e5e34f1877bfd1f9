package org.outward.data.internal.operations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.common.Warning;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;

/** Keeps the rows that lie between two dates or have all their values. */
public final class Filtering {
    private Filtering() {}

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
                    throw frame.fault(
                            frame.originOf(field),
                            row,
                            Words.column(field.name()) + " has no value.",
                            "Every row of this file needs all its values. Fill the cell in, or remove the row.");
                }
            }
        }
        return frame;
    }

    public static Outcome kept(DataFrame frame, int[] rows, String remark, List<Warning> warnings) {
        List<Warning> all = new ArrayList<>(warnings);
        if (rows.length == 0 && frame.size() > 0) {
            all.add(new Warning(
                    "no-row-kept", "No row is kept: none of the " + frame.size() + " meets the condition."));
        }
        String note = "Kept " + rows.length + " of " + Words.count(frame.size(), "row") + "." + remark;
        return new Outcome(frame.select(rows), List.of(note), all);
    }
}
