package org.outward.data;

import java.util.List;
import org.outward.common.Warning;

/** What an operation leaves: the rows, what it did in plain words, and what it warns of. */
record Outcome(Frame frame, List<String> notes, List<Warning> warnings) {

    static Outcome silent(Frame frame) {
        return new Outcome(frame, List.of(), List.of());
    }
}
