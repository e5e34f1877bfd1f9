package org.outward.report.result;

import java.util.List;
import org.outward.common.Warning;

/**
 * What every result carries besides its values.
 *
 * @param warnings whole sentences that say where the result should not be trusted
 */
public record Context(Origin origin, Basis basis, List<String> warnings) {

    public Context {
        warnings = Warning.copyOf(warnings);
    }

    /** A context with no data and no warnings. */
    public static Context of(Origin origin) {
        return new Context(origin, Basis.NONE, List.of());
    }
}
