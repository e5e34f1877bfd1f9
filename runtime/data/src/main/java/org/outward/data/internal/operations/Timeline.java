package org.outward.data.internal.operations;

import java.time.LocalDate;
import java.util.Arrays;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.frame.DataFrame;

/** A table's dated rows sorted by day, from which calendar windows are cut by bisection. */
public record Timeline(DataFrame frame, int[] order) {
    public static Timeline of(DataFrame frame) {
        frame.requireDates("A calendar window");
        int[] order = Arrays.stream(frame.rowsWhere(frame::isDated))
                .mapToLong(row -> ((long) frame.day(row) << Integer.SIZE) | row)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
        if (order.length == 0) {
            throw DataFault.tooFewRows("There are no dated rows to cut into windows.", "Keep more rows.");
        }
        return new Timeline(frame, order);
    }

    public LocalDate first() {
        return LocalDate.ofEpochDay(frame.day(order[0]));
    }

    public LocalDate last() {
        return LocalDate.ofEpochDay(frame.day(order[order.length - 1]));
    }

    public int rowsBefore(LocalDate date) {
        int low = 0;
        int high = order.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (frame.day(order[middle]) < date.toEpochDay()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
