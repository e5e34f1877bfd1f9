package org.outward.report.internal.kind;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.report.result.Context;
import org.outward.report.result.Figure;
import org.outward.report.result.Interval;

/** Describes a figure. Its value and its interval are shown, exported and averaged without being named here. */
public non-sealed interface FigureKind extends Kind {
    /** What its charts' files are called after, such as "rho-tail". */
    String stem();

    List<Parameter> parameters();

    /** Its short name, such as "rho tail 5%", without the parameters whose names are in {@code varying}. */
    String label(Set<String> varying);

    /** What it tells the reader, likewise. */
    String meaning(Set<String> varying);

    /** The numbers that were found beside the value. Each is averaged, exported and written to results.json. */
    Fields details();

    @Override
    default Fields fields() {
        return details();
    }

    /** The details in words, for a figure that stands alone. Under {@code repeat}, {@code mean} is "mean ". */
    List<String> remarks(String mean);

    /** The details that a table shows beside the value, by their headings. */
    default Map<String, String> cells() {
        return Map.of();
    }

    /** Each column's part of the value; empty unless asked for. */
    default List<Double> byColumn() {
        return List.of();
    }

    /** This figure with the means of its numbers. */
    Figure averaged(Means means);

    /** The means over the replications, with those of the details by name. */
    record Means(
            Context context,
            double value,
            @Nullable Interval interval,
            List<Double> byColumn,
            Map<String, Double> details) {
        /** A detail that the figure always has. */
        public double detail(String name) {
            return Objects.requireNonNull(details.get(name));
        }
    }
}
