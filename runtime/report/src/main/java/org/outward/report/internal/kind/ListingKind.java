package org.outward.report.internal.kind;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.part.Part;

/** Describes a result that is shown as tables and text, once for each case of a block. */
public non-sealed interface ListingKind extends Kind {

    /** What it tells the reader; empty where it speaks for itself. */
    String meaning();

    List<Part> parts();

    /** Its rows in {@code export results}. */
    Stream<Entry> entries();

    /** One exported number. A {@code remark} takes the place of the result's warnings. */
    record Entry(
            String figure,
            String item,
            double value,
            @Nullable String remark) {}
}
