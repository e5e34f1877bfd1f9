package org.outward.data;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.DataFault;

/** A fault in the data or in what was asked of it. The message gives the cause, and {@link #fix} what to do. */
public final class DataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String fix;
    private final transient @Nullable Path file;
    private final int line;
    private final boolean needsMoreRows;

    DataException(DataFault fault) {
        super(fault.getMessage(), fault.getCause());
        this.fix = fault.fix;
        this.file = fault.file;
        this.line = fault.line;
        this.needsMoreRows = fault.needsMoreRows;
    }

    DataException(String message, String fix) {
        this(new DataFault(message, fix));
    }

    /** Internal: a refusal that a small window or group may leave as a gap. */
    public static DataException tooFewRows(String cause, String fix) {
        return new DataException(DataFault.tooFewRows(cause, fix));
    }

    /** Internal: every call into the internal packages that can meet a fault goes through here. */
    public static <T> T onFault(Supplier<T> work) {
        try {
            return work.get();
        } catch (DataFault fault) {
            throw new DataException(fault);
        }
    }

    /** The cause. It names the data file and its line where there is one, so it can be shown as it is. */
    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** What to do, with the script line or option to add where one helps. */
    public String fix() {
        return fix;
    }

    /** Whether the same step could succeed on more rows, so that a small window or group may be left as a gap. */
    public boolean needsMoreRows() {
        return needsMoreRows;
    }

    /** The data file at fault. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The line of the data file, or the row of the sheet, counted from 1. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }
}
