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
    /**
     * What a figure is called.
     *
     * @param stem what its charts' files are called after, such as "rho-tail"
     * @param label its short name, such as "rho tail 5%"
     * @param meaning what it tells the reader
     */
    record Words(String stem, String heading, String label, String meaning) {}

    /** Its words, without the parameters whose names are in {@code varying}. */
    Words words(Set<String> varying);

    default Words words() {
        return words(Set.of());
    }

    @Override
    default String heading() {
        return words().heading();
    }

    List<Parameter> parameters();

    /** Whether it changes with the scale of the data. */
    default boolean hasUnit() {
        return true;
    }

    /** Whether it comes out lower or higher on fewer rows, so that cases of unequal size do not compare. */
    default boolean dependsOnRows() {
        return true;
    }

    /** A sentence that states its value, given in words with any interval. */
    default Finding finding(String value, String units) {
        return new Finding(
                heading() + " (" + words().label() + ") is " + value + (hasUnit() ? ", in " + units : "") + ".", false);
    }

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

    /** The same figure for each column by itself; empty unless asked for. */
    default List<Double> alone() {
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
            List<Double> alone,
            Map<String, Double> details) {
        /** A detail that the figure always has. */
        public double detail(String name) {
            return Objects.requireNonNull(details.get(name));
        }
    }
}
