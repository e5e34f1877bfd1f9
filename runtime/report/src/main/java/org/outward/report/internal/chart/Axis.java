package org.outward.report.internal.chart;

import java.util.List;
import org.outward.report.internal.Texts;

/**
 * One axis of a panel.
 *
 * @param span what it must show; if empty, whatever the panel holds
 * @param names for {@link Kind#NAMES}, the names at 0, 1, 2 and so on
 */
public record Axis(String label, Kind kind, Span span, List<String> names) {

    public Axis {
        label = Texts.shortened(label, 48);
        names = names.stream().map(name -> Texts.shortened(name, 22)).toList();
    }

    public static Axis of(String label) {
        return of(label, Kind.NUMBER);
    }

    public static Axis of(String label, Kind kind) {
        return new Axis(label, kind, Span.EMPTY, List.of());
    }

    public Axis over(Span shown) {
        return new Axis(label, kind, shown, names);
    }

    /** What its values are. */
    public enum Kind {
        NUMBER,
        WHOLE,
        /** Days since 1970-01-01. */
        DATE,
        NAMES
    }
}
