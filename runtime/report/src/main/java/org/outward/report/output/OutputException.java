package org.outward.report.output;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Origin;

/** The output folder could not be written, and is as it was. The message names the cause and the fix. */
public final class OutputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Origin origin;

    OutputException(String message, @Nullable Origin origin, @Nullable Throwable cause) {
        super(message, cause);
        this.origin = origin;
    }

    /** The statement at fault, if one is. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }
}
