package org.outward.report.internal.kind;

import java.util.Optional;

/** One result, described. The catalogue has a description for every type of result. */
public sealed interface Kind permits ProseKind, FigureKind, PlotKind, ListingKind, ExportKind {
    /** Its {@code kind} in results.json and in exports. */
    String name();

    String heading();

    /** What its entry in results.json has besides the fields that all entries have. */
    default Fields fields() {
        return new Fields();
    }

    /** What it says, if no rows decide that. Where this is the same in every case of a block, it stands once. */
    default Optional<String> wording() {
        return Optional.empty();
    }

    /** What it found, if a sentence or two can say that. */
    default Optional<Finding> finding() {
        return Optional.empty();
    }

    /** How {@code repeat} averages it. Figures need not say: they are averaged number by number. */
    default Optional<Mean> mean() {
        return Optional.empty();
    }
}
