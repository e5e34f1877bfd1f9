package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.part.Part;
import org.outward.report.result.Gap;

/** What stands for a statement that could not be computed. */
record GapKind(Gap gap) implements ListingKind {
    @Override
    public String name() {
        return "gap";
    }

    @Override
    public String heading() {
        return "No result";
    }

    @Override
    public String meaning() {
        return "";
    }

    @Override
    public List<Part> parts() {
        return List.of();
    }

    @Override
    public Stream<Entry> entries() {
        return Stream.of(new Entry(gap.context().origin().text().strip(), "", Double.NaN, null));
    }
}
