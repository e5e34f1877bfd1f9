package org.outward.data.internal.operations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outward.common.Unit;
import org.outward.common.Warning;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Forecasts;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;

/**
 * Divides each value x_t by sqrt(v_t), where v_(t+1) = decay v_t + (1 - decay) x_t^2. The mean square of the first rows starts
 * v, and those rows are dropped.
 */
public record Volatility(double decay) {
    private static final int FIRST_ROWS = 20;

    /** Even a crash is seldom over twenty times its forecast. */
    private static final int BEYOND_ANY_CRASH = 30;

    public Outcome apply(DataFrame frame) {
        DataFrame series = series(frame);
        if (series.size() <= FIRST_ROWS) {
            throw DataFault.tooFewRows(
                    "The first " + FIRST_ROWS + " rows only start the forecast of the volatility, and there "
                            + (series.size() == 1 ? "is " : "are ") + series.size() + ".",
                    "Use more rows.");
        }
        DataFrame scaled = divided(
                series.select(IntStream.range(FIRST_ROWS, series.size()).toArray()),
                field -> start(series, series.find(field.name())),
                decay);
        int gaps = frame.size() - frame.completeRows().length;
        String note = "Divided " + Words.count(scaled.size(), "row") + " by the volatility of the rows before them"
                + (frame.dates() == null ? ", in the order of the rows." : ", in date order.")
                + " The first " + FIRST_ROWS + " only start the forecast."
                + (gaps == 0 ? "" : " Passed over " + Words.count(gaps, "row") + " with a missing value.");
        List<Warning> warnings = new ArrayList<>(frame.undatedWarning());
        warnings.addAll(Levels.warning(series));
        scaled.used().stream()
                .flatMap(field -> collapse(scaled, field).stream())
                .forEach(warnings::add);
        return new Outcome(scaled, List.of(note), warnings);
    }

    /** The same for new rows, which take up the forecast where these rows left it. */
    public Replay replay(DataFrame frame) {
        return Replay.inPlace(
                Replay.Effect.UNITS,
                frame.names(),
                rows -> continued(apply(frame).frame(), rows));
    }

    private Outcome continued(DataFrame known, DataFrame rows) {
        boolean overTime = known.dates() != null && rows.dates() != null;
        // Undated rows beside dated data, or named ones, are scenarios for the next row and no series.
        boolean separate =
                rows.dates() == null && (known.dates() != null || !rows.labels().isEmpty());
        DataFrame series = separate ? rows : series(rows);
        int last = overTime && series.size() > 0
                ? known.rowsWhere(row -> known.instant(row) < series.instant(0)).length - 1
                : known.size() - 1;
        if (last < 0) {
            return apply(rows);
        }
        String forecast = "the volatility that was forecast after "
                + (known.isDated(last) ? LocalDate.ofEpochDay(known.day(last)) : "the last loaded row");
        return new Outcome(
                divided(
                        series,
                        field -> Objects.requireNonNull(known.find(field.name()).forecasts())
                                .next()[last],
                        separate ? 1 : decay),
                List.of(
                        separate
                                ? "Each row is divided by " + forecast + "."
                                : "The rows carry on from " + forecast + "."),
                rows.undatedWarning());
    }

    private static DataFrame series(DataFrame frame) {
        if (frame.units().stream().anyMatch(Unit::followsVolatility)) {
            throw new DataFault("The values are already divided by their volatility.", "Remove one of the two lines.");
        }
        return Transforming.series(frame, frame.completeRows(), "forecasts of the volatility need");
    }

    private static Optional<Warning> collapse(DataFrame scaled, DataField field) {
        return Arrays.stream(scaled.rowsWhere(row -> Math.abs(scaled.value(field, row)) > BEYOND_ANY_CRASH))
                .limit(1)
                .mapToObj(row -> new Warning(
                        "collapsed-forecast " + field.name(),
                        "In " + scaled.place(scaled.originOf(field), row) + ", " + Words.column(field.name()) + " is "
                                + Math.round(Math.abs(scaled.value(field, row)))
                                + " times its forecast volatility, as after a halt in trading or a slip in the data."
                                + " That one row can decide the figures. Mend it, or leave the still rows out above this line, as in `keep rows where "
                                + Words.column(field.name()) + " != 0`."))
                .findFirst();
    }

    private static double start(DataFrame series, DataField field) {
        return IntStream.range(0, FIRST_ROWS)
                        .mapToDouble(row -> series.value(field, row))
                        .reduce(0, StrictMath::hypot)
                / Math.sqrt(FIRST_ROWS);
    }

    private static DataFrame divided(DataFrame series, ToDoubleFunction<DataField> start, double kept) {
        List<DataField> fields = new ArrayList<>();
        for (DataField field : series.used()) {
            double[] values = series.values(field);
            double[] volatility = new double[values.length + 1];
            volatility[0] = start.applyAsDouble(field);
            for (int row = 0; row < values.length; row++) {
                if (volatility[row] == 0) {
                    throw series.fault(
                            series.originOf(field),
                            row,
                            Words.column(field.name())
                                    + " is 0 in the rows before this one, so it has no volatility to divide by.",
                            "Start later, with a line above this one such as `keep rows from DATE`, or leave the column out.");
                }
                volatility[row + 1] =
                        StrictMath.hypot(Math.sqrt(kept) * volatility[row], Math.sqrt(1 - kept) * values[row]);
                values[row] /= volatility[row];
            }
            fields.add(field.in(field.unit().then(Unit.Stage.VOLATILITY))
                    .with(values, series.amounts(field))
                    .dividedBy(new Forecasts(
                            Arrays.copyOf(volatility, values.length),
                            Arrays.copyOfRange(volatility, 1, volatility.length))));
        }
        return Transforming.requireFinite(series.withFields(fields, series.others()));
    }
}
