package org.outward.common;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a column's values are after its transforms, and how they follow from its amounts: the money or returns that a
 * reader thinks of.
 *
 * @param name such as "standardized logarithms"; it reads well after "in"
 * @param amountName the same for the amounts
 * @param stages what leads from an amount to its value; none where the two are the same
 */
public record Unit(String name, String amountName, List<Stage> stages) {
    private static final String OWN_NAME = "the data's own units";

    private static final String COMPUTED = "values computed from ";

    public static final Unit OWN = plain(OWN_NAME);

    private static final Stage NEGATION = new Stage(false, 0, -1);

    /** Takes x to (x + shift) / scale, or to the natural logarithm of that. */
    public record Stage(boolean log, double shift, double scale) {
        public static final Stage LOG = new Stage(true, 0, 1);

        /** Its scale differs from row to row: see {@link Unit#atVolatility}. */
        public static final Stage VOLATILITY = new Stage(false, 0, Double.NaN);

        public double apply(double x) {
            double linear = (x + shift) / scale;
            return log ? StrictMath.log(linear) : linear;
        }

        double undo(double value) {
            return (log ? StrictMath.exp(value) : value) * scale - shift;
        }
    }

    public Unit {
        stages = List.copyOf(stages);
    }

    public boolean isOwn() {
        return equals(OWN);
    }

    /** Whether the values differ from the amounts. */
    public boolean isRescaled() {
        return !stages.isEmpty();
    }

    public boolean isLogarithmic() {
        return stages.stream().anyMatch(Stage::log) && !followsVolatility();
    }

    /** Whether a stage that can be undone has standardized the values. */
    public boolean isStandardized() {
        return stages.stream()
                .anyMatch(stage -> !stage.log() && !stage.equals(NEGATION) && !stage.equals(Stage.VOLATILITY));
    }

    /** Whether a value stands for another amount in each row. */
    public boolean followsVolatility() {
        return stages.contains(Stage.VOLATILITY);
    }

    /** The unit of a row that was divided by this forecast. */
    public Unit atVolatility(double forecast) {
        return new Unit(
                name,
                amountName,
                stages.stream()
                        .map(stage -> stage.equals(Stage.VOLATILITY) ? new Stage(false, 0, forecast) : stage)
                        .toList());
    }

    public double value(double amount) {
        double value = amount;
        for (Stage stage : stages) {
            value = stage.apply(value);
        }
        return value;
    }

    public double amount(double value) {
        double amount = value;
        for (int at = stages.size() - 1; at >= 0; at--) {
            amount = stages.get(at).undo(amount);
        }
        return amount;
    }

    /** The same amounts after one more stage. */
    public Unit then(Stage stage) {
        String next = !stage.log()
                ? qualified(stage.equals(Stage.VOLATILITY) ? "volatility-scaled" : "standardized", name)
                : stage.shift() == 0
                        ? of("logarithms")
                        : "logarithms of the " + (isOwn() ? "amounts" : name) + " plus "
                                + BigDecimal.valueOf(stage.shift())
                                        .stripTrailingZeros()
                                        .toPlainString();
        return new Unit(
                next,
                amountName,
                Stream.concat(stages.stream(), Stream.of(stage)).toList());
    }

    /** The amounts change their sign with the values. */
    public Unit negated() {
        List<Stage> turned = Stream.of(List.of(NEGATION), stages, List.of(NEGATION))
                .flatMap(List::stream)
                .toList();
        return new Unit(qualified("negated", name), qualified("negated", amountName), isRescaled() ? turned : stages);
    }

    /** Values such as "returns", which are made from these and are their own amounts. */
    public Unit derived(String noun) {
        return plain(of(noun));
    }

    /** The unit of a formula of columns in these units. */
    public static Unit computedFrom(List<Unit> inputs) {
        List<String> names = inputs.stream()
                .filter(unit -> !unit.isOwn())
                .map(unit -> unit.name().replace(COMPUTED, ""))
                .distinct()
                .toList();
        return names.isEmpty() ? OWN : plain(COMPUTED + English.join(names, " and "));
    }

    public Unit ofAmounts() {
        return plain(amountName);
    }

    private static Unit plain(String name) {
        return new Unit(name, name, List.of());
    }

    private String of(String noun) {
        return isOwn() ? noun : noun + " of " + name;
    }

    private static String qualified(String adjective, String name) {
        return adjective + " " + (name.equals(OWN_NAME) ? "values" : name);
    }
}
