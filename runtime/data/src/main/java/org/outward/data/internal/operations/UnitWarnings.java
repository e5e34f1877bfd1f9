package org.outward.data.internal.operations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;

/** Warns where a script seems to mean the amounts of a column that a transform has changed. */
public final class UnitWarnings {
    private static final MathContext DIGITS = new MathContext(4);

    private UnitWarnings() {}

    public static Optional<Warning> ofTest(DataFrame frame, DataField field, double number) {
        Unit unit = field.unit();
        if (unit.isRescaled()) {
            // A negative number cannot be meant as an amount where there are none such.
            boolean meantAsValue =
                    number < 0 && Arrays.stream(frame.amounts(field)).noneMatch(amount -> amount < 0);
            return meantAsValue ? Optional.empty() : Optional.of(takenAsValue(field, number));
        }
        boolean meantAsLevel = field.holdsChanges()
                && number != 0
                && !surrounds(frame, row -> frame.value(field, row), number)
                && surrounds(frame, row -> frame.valueAsLoaded(field, row), number);
        return meantAsLevel
                ? Optional.of(warning(
                        field,
                        "all on one side of " + Words.number(number),
                        "To test the values as loaded, move this line above the transforms."))
                : Optional.empty();
    }

    public static Optional<Warning> ofArithmetic(DataField field) {
        return Optional.of(field)
                .filter(each -> each.unit().isRescaled())
                .map(each -> warning(each, "and this line computes with those", move(each)));
    }

    public static Optional<Warning> ofTest(DataField field, DataField other) {
        DataField rescaled = field.unit().isRescaled() ? field : other;
        return rescaled.unit().isRescaled() && !field.unit().equals(other.unit())
                ? Optional.of(warning(rescaled, "so the two columns are not on one scale", move(rescaled)))
                : Optional.empty();
    }

    static Warning takenAsValue(DataField field, double number) {
        double amount = field.unit().amount(number);
        String shown = Double.isFinite(amount)
                ? "an amount of " + Words.number(new BigDecimal(amount, DIGITS).doubleValue())
                : field.unit().followsVolatility() ? "another amount in each row" : "no amount at all";
        return warning(field, "so " + Words.number(number) + " stands for " + shown, move(field));
    }

    private static String move(DataField field) {
        return "To work with the amounts, move this line above `transform "
                + (field.unit().followsVolatility()
                        ? "volatility`."
                        : field.unit().isLogarithmic() ? "log`." : "standardize`.");
    }

    private static Warning warning(DataField field, String consequence, String mend) {
        return new Warning(
                "transformed " + field.name(),
                "Here " + Words.column(field.name()) + " holds " + field.unit().name() + ", " + consequence + ". "
                        + mend);
    }

    private static boolean surrounds(DataFrame frame, IntToDoubleFunction value, double number) {
        return frame.rowsWhere(row -> value.applyAsDouble(row) <= number).length > 0
                && frame.rowsWhere(row -> value.applyAsDouble(row) >= number).length > 0;
    }
}
