package org.outward.report.internal.kind;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.part.Part;

/**
 * Describes a result that is shown as tables and text, once for each case of a block.
 *
 * @param meaning what it tells the reader; empty where it speaks for itself
 * @param entries its rows in {@code export results}
 */
public record ListingKind(
        String name,
        String heading,
        String meaning,
        Supplier<List<Part>> parts,
        Fields fields,
        Supplier<Stream<Entry>> entries)
        implements Kind {
    /** One exported number. A {@code remark} takes the place of the result's warnings. */
    public record Entry(
            String figure,
            String item,
            double value,
            @Nullable String remark) {}
}
