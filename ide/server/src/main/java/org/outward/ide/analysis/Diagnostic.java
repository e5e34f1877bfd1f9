package org.outward.ide.analysis;

import java.util.List;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;

/**
 * A problem to mark in a script.
 *
 * @param line from 1
 * @param error false for a warning
 * @param code names the sort of problem, such as {@code unknown-column}
 * @param message plain text: the cause, and on further lines how to mend it
 */
public record Diagnostic(
        Span span, int line, boolean error, String code, String message, List<Fix> fixes, List<Related> related) {
    /** A quick fix. */
    public record Fix(String title, Edit edit) {}

    /** Another place that plays a part in the problem. */
    public record Related(Place place, String message) {}

    public Diagnostic {
        fixes = List.copyOf(fixes);
        related = List.copyOf(related);
    }
}
