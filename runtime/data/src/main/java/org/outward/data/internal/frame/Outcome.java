package org.outward.data.internal.frame;

import java.util.List;
import org.outward.common.Warning;

/** What an operation leaves: the rows, what it did in plain words, and what it warns of. */
public record Outcome(DataFrame frame, List<String> notes, List<Warning> warnings) {

    public static Outcome silent(DataFrame frame) {
        return new Outcome(frame, List.of(), List.of());
    }
}
