package org.outward.data.internal.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outward.common.Warning;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;

/** Finds columns whose amounts should not be added up to a row's total. */
public final class SumWarnings {
    private SumWarnings() {}

    public static List<Warning> of(DataFrame frame) {
        return Stream.of(rescaled(frame), unlike(frame), countedTwice(frame))
                .flatMap(Optional::stream)
                .limit(1)
                .toList();
    }

    private static Optional<Warning> rescaled(DataFrame frame) {
        return frame.used().stream()
                .filter(field -> field.derivation().fromRescaled())
                .findFirst()
                .map(
                        field -> new Warning(
                                "sum-of-rescaled",
                                Words.column(field.name()) + " holds "
                                        + field.unit().amountName()
                                        + ", which cannot be turned back into money or returns. Move its `add column` line above `transform log`, `standardize` or `volatility`."));
    }

    private static Optional<Warning> unlike(DataFrame frame) {
        List<String> changes = frame.used().stream()
                .filter(DataField::holdsChanges)
                .map(field -> Words.column(field.name()))
                .toList();
        return changes.isEmpty() || changes.size() == frame.used().size()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "sum-of-unlike",
                        "Some columns hold changes and others do not, so their sum has no unit. To add only the changes, write `use columns "
                                + String.join(", ", changes) + "`."));
    }

    /** A column that is the very sum of others has its own warning. */
    private static Optional<Warning> countedTwice(DataFrame frame) {
        return frame.used().stream()
                .flatMap(field -> frame.names().stream()
                        .filter(name -> !name.equals(field.name())
                                && field.derivation().inputs().contains(name))
                        .limit(1)
                        .filter(name -> !ColumnWarnings.isSumOfOthers(frame, field))
                        .map(name -> new Warning(
                                "sum-with-input",
                                "The total adds both " + Words.column(field.name()) + " and " + Words.column(name)
                                        + ", from which it was computed. Unless that is meant, name the columns to add, as in `use columns "
                                        + Words.column(field.name()) + "`.")))
                .findFirst();
    }
}
