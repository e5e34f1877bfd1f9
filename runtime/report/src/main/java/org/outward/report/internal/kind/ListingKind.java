package org.outward.report.internal.kind;

import java.util.List;
import java.util.Optional;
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
        Supplier<Stream<Entry>> entries,
        Optional<Finding> finding)
        implements Kind {
    public ListingKind(
            String name,
            String heading,
            String meaning,
            Supplier<List<Part>> parts,
            Fields fields,
            Supplier<Stream<Entry>> entries) {
        this(name, heading, meaning, parts, fields, entries, Optional.empty());
    }

    public ListingKind answering(String sentences) {
        return new ListingKind(
                name, heading, meaning, parts, fields, entries, Optional.of(new Finding(sentences, true)));
    }

    /** One exported number. A {@code remark} takes the place of the result's warnings; {@code beside} has numbers for further columns. */
    public record Entry(
            String figure,
            String item,
            double value,
            @Nullable String remark,
            Fields beside) {
        public Entry(String figure, String item, double value, @Nullable String remark) {
            this(figure, item, value, remark, new Fields());
        }
    }
}
