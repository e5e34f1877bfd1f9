package org.outward.report.internal.chart;

import java.util.List;
import org.outward.common.Unit;
import org.outward.report.internal.Texts;

/**
 * One axis of a panel.
 *
 * @param span what it must show; if empty, whatever the panel holds
 * @param names for {@link Kind#NAMES}, the names at 0, 1, 2 and so on
 * @param unit if it is logarithmic, the ticks show the amounts that the values stand for
 */
public record Axis(String label, Kind kind, Span span, List<String> names, Unit unit) {

    public Axis {
        label = Texts.shortened(label, 48);
        names = names.stream().map(name -> Texts.shortened(name, 22)).toList();
    }

    public static Axis of(String label) {
        return of(label, Kind.NUMBER);
    }

    public static Axis of(String label, Kind kind) {
        return new Axis(label, kind, Span.EMPTY, List.of(), Unit.OWN);
    }

    /** For the values of a column. */
    public static Axis of(String column, Unit unit) {
        String label = column + (unit.isLogarithmic() ? " (log scale)" : unit.isOwn() ? "" : ", " + unit.name());
        return new Axis(label, Kind.NUMBER, Span.EMPTY, List.of(), unit);
    }

    public Axis over(Span shown) {
        return new Axis(label, kind, shown, names, unit);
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
