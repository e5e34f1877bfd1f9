package org.outward.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;

/** A table's dated rows sorted by day, from which calendar windows are cut by bisection. */
record Timeline(Frame frame, int[] order) {
    static Timeline of(Table table) {
        Frame frame = table.frame();
        frame.requireDates("A calendar window");
        int[] order = Arrays.stream(frame.rowsWhere(frame::isDated))
                .mapToLong(row -> ((long) frame.day(row) << Integer.SIZE) | row)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
        if (order.length == 0) {
            throw new DataException("There are no dated rows to cut into windows.", "Keep more rows.");
        }
        return new Timeline(frame, order);
    }

    LocalDate first() {
        return LocalDate.ofEpochDay(frame.day(order[0]));
    }

    LocalDate last() {
        return LocalDate.ofEpochDay(frame.day(order[order.length - 1]));
    }

    Window window(LocalDate from, LocalDate to) {
        boolean beyond = YearMonth.from(from).isBefore(YearMonth.from(first()))
                || YearMonth.from(to).isAfter(YearMonth.from(last()));
        return new Window(frame, order, rowsBefore(from), rowsBefore(to.plusDays(1)), from, to, beyond);
    }

    private int rowsBefore(LocalDate date) {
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
