package org.outward.interpreter.internal.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataException;
import org.outward.engine.MethodException;
import org.outward.language.Location;
import org.outward.language.Problem;

/** What stops a run, in words for the script's author. It learns its place as it passes the statement at fault. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final String cause;
    private final String fix;
    private final transient @Nullable Location place;
    private final transient List<Location> calls;

    public Fault(String code, String cause, String fix) {
        this(code, cause, fix, null, List.of());
    }

    private Fault(String code, String cause, String fix, @Nullable Location place, List<Location> calls) {
        super(cause, null, false, false);
        this.code = code;
        this.cause = cause;
        this.fix = fix;
        this.place = place;
        this.calls = calls;
    }

    public static Fault of(Throwable thrown) {
        if (thrown instanceof Fault fault) {
            return fault;
        }
        if (thrown instanceof DataException data) {
            return new Fault("data", data.getMessage(), data.fix());
        }
        if (thrown instanceof MethodException method) {
            return new Fault("method", String.valueOf(method.getMessage()), "");
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Fault(
                    "memory",
                    "This needs more memory than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use.",
                    "Use fewer rows or grids, as with `set grid auto 1`, or allow more: see \"Memory\" in the manual's"
                            + " page on the command line.");
        }
        return new Fault(
                "internal",
                "Outward failed here through a fault of its own, and gives no figure (" + thrown + ").",
                "Please report this to Outward's maintainers, with the script and, if you can, the data.");
    }

    /** This fault at a place, unless it has one already. */
    public Fault at(Location statement, List<Location> callers) {
        return place != null ? this : new Fault(code, cause, fix, statement, callers);
    }

    /** Names the pass through a block in which this happened, such as "window ending 2009-12-31". */
    public Fault during(String pass) {
        return new Fault(code, cause, (fix + "\nThis happened " + pass + ".").strip(), place, calls);
    }

    public Problem problem() {
        return new Problem(Problem.Severity.ERROR, code, Objects.requireNonNull(place), cause, fix, List.of(), calls);
    }
}
