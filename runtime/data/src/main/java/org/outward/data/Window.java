package org.outward.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;

/** A stretch of a table. Its rows are selected only when they are asked for. */
public final class Window {
    private final DataFrame frame;
    private final int[] order;
    private final int start;
    private final int end;
    private final @Nullable LocalDate from;
    private final @Nullable LocalDate to;
    private final boolean beyondData;

    /** The rows {@code order[start]} to {@code order[end - 1]}. */
    Window(
            DataFrame frame,
            int[] order,
            int start,
            int end,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            boolean beyondData) {
        this.frame = frame;
        this.order = order;
        this.start = start;
        this.end = end;
        this.from = from;
        this.to = to;
        this.beyondData = beyondData;
    }

    /** The first day of a calendar window, or the date of a row window's first row; empty without dates. */
    public Optional<LocalDate> from() {
        return Optional.ofNullable(from);
    }

    /** The last day, included. */
    public Optional<LocalDate> to() {
        return Optional.ofNullable(to);
    }

    /** The position of its first row among those that the windows were cut from, counted from 1. */
    public int firstRow() {
        return start + 1;
    }

    /** The position of its last row, counted from 1. */
    public int lastRow() {
        return end;
    }

    public int rowCount() {
        return end - start;
    }

    /** Whether it starts before the first row's month or ends after the last row's, and so is shorter than it says. */
    public boolean reachesBeyondData() {
        return beyondData;
    }

    /** The rows, in the order that they have in the whole table. */
    public Table table() {
        int[] rows = Arrays.copyOfRange(order, start, end);
        Arrays.sort(rows);
        return new Table(Outcome.silent(frame.select(rows)));
    }
}
