package org.outward.data.internal.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a formula made a column.
 *
 * @param inputs the names of the columns of numbers that went into it, directly or not
 * @param fromRescaled whether it took logarithms, standardized or volatility-scaled values in place of amounts
 * @param opposed whether it falls as the returns or differences that went into it rise
 */
public record Derivation(Set<String> inputs, boolean fromRescaled, boolean opposed) {
    public static final Derivation NONE = new Derivation(Set.of(), false, false);

    public static Derivation of(DataFrame frame, List<DataField> inputs, double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        double covariance = inputs.stream()
                .filter(DataField::holdsChanges)
                .flatMapToDouble(input -> IntStream.range(0, values.length)
                        .mapToDouble(row ->
                                (input.derivation().opposed ? -1 : 1) * frame.value(input, row) * (values[row] - mean)))
                .filter(Double::isFinite)
                .sum();
        return new Derivation(
                inputs.stream()
                        .flatMap(input -> Stream.concat(Stream.of(input.name()), input.derivation().inputs.stream()))
                        .collect(Collectors.toUnmodifiableSet()),
                inputs.stream().anyMatch(input -> input.unit().isRescaled() || input.derivation().fromRescaled),
                covariance < 0);
    }
}
