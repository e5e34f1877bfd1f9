package org.outward.data.internal.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.common.Unit;
import org.outward.data.Transform;
import org.outward.data.internal.Column;

/**
 * A column as a table sees it.
 *
 * @param origin the index of its file among the table's
 * @param changed one value for each row of the table; null while the file's own values hold
 * @param amounts the same before they were rescaled; null where they are the values
 * @param transforms what made the values
 * @param forecasts null unless the values were divided by their volatility
 */
public record DataField(
        String name,
        int origin,
        Column column,
        double @Nullable [] changed,
        double @Nullable [] amounts,
        List<Transform> transforms,
        Unit unit,
        @Nullable Forecasts forecasts,
        Derivation derivation) {
    public static final Set<Transform> CHANGES =
            Set.of(Transform.LOG_RETURNS, Transform.RETURNS, Transform.DIFFERENCES);

    public static DataField of(String name, Column column) {
        return new DataField(name, 0, column, null, null, List.of(), Unit.OWN, null, Derivation.NONE);
    }

    /** Whether its values are changes from one row to the next. */
    public boolean holdsChanges() {
        return transforms.stream().anyMatch(CHANGES::contains);
    }

    public boolean isNamed(String key) {
        return Spelling.fold(name).equals(key);
    }

    public DataField named(String other) {
        return new DataField(other, origin, column, changed, amounts, transforms, unit, forecasts, derivation);
    }

    public DataField with(double[] values, double[] newAmounts) {
        return new DataField(
                name,
                origin,
                column,
                values,
                unit.isRescaled() ? newAmounts : null,
                transforms,
                unit,
                forecasts,
                derivation);
    }

    public DataField after(Transform transform, Unit newUnit, double[] values, double[] newAmounts) {
        List<Transform> all =
                Stream.concat(transforms.stream(), Stream.of(transform)).toList();
        return new DataField(
                        name,
                        origin,
                        column,
                        null,
                        null,
                        all,
                        newUnit,
                        newUnit.followsVolatility() ? forecasts : null,
                        derivation)
                .with(values, newAmounts);
    }

    /** The same, with another column of cells behind it, whose values stand as they are. */
    public DataField on(int newOrigin, Column cells) {
        return new DataField(name, newOrigin, cells, null, null, transforms, unit, null, derivation);
    }

    public DataField in(Unit other) {
        return new DataField(name, origin, column, changed, amounts, transforms, other, forecasts, derivation);
    }

    public DataField dividedBy(@Nullable Forecasts volatility) {
        return new DataField(name, origin, column, changed, amounts, transforms, unit, volatility, derivation);
    }

    /** The unit of one row, in which values and amounts correspond. */
    public Unit unitAt(int row) {
        return forecasts == null ? unit : unit.atVolatility(forecasts.own()[row]);
    }

    /** The same for the row that would follow the last. */
    public Unit nextUnit() {
        return forecasts == null ? unit : unit.atVolatility(forecasts.next()[forecasts.next().length - 1]);
    }

    public DataField movedBy(int origins) {
        return new DataField(name, origin + origins, column, changed, amounts, transforms, unit, forecasts, derivation);
    }

    public DataField select(int[] rows) {
        return new DataField(
                name,
                origin,
                column,
                select(changed, rows),
                select(amounts, rows),
                transforms,
                unit,
                forecasts == null ? null : forecasts.select(rows),
                derivation);
    }

    private static double @Nullable [] select(double @Nullable [] all, int[] rows) {
        return all == null
                ? null
                : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }
}
