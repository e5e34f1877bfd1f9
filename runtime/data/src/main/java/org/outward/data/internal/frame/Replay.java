package org.outward.data.internal.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outward.common.Spelling;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.Words;

/**
 * A step of a script, ready to be done to new rows.
 *
 * @param makes the columns that it makes anew
 * @param reads the columns that it makes them from; {@link #DATES} stands for the rows' dates
 */
public record Replay(Effect effect, List<String> makes, List<String> reads, Function<DataFrame, Outcome> step) {
    public static final String DATES = "";

    /** What a step changes. */
    public enum Effect {
        CELLS,
        UNITS,
        ROWS,
        /** New rows are filtered only on their way into a total, whose value they would change. */
        FILTER
    }

    /** A filter that leaves no new row is a gap in a group, and otherwise a fault. */
    public static Replay filter(List<String> reads, Function<DataFrame, Outcome> step) {
        return new Replay(Effect.FILTER, List.of(), reads, rows -> {
            Outcome kept = step.apply(rows);
            if (kept.frame().size() == 0) {
                throw DataFault.tooFewRows(
                        "None of the new rows is among those that the script keeps by " + Words.columns(reads) + ".",
                        "Give rows like the fitted ones.");
            }
            return kept;
        });
    }

    /** A step that changes the values of some columns. Those that it never saw, such as ones joined later, stay. */
    public static Replay inPlace(Effect effect, List<String> columns, Function<DataFrame, Outcome> step) {
        return new Replay(effect, List.of(), List.of(), rows -> inPlace(columns, step, rows));
    }

    private static Outcome inPlace(List<String> columns, Function<DataFrame, Outcome> step, DataFrame rows) {
        Set<String> keys = columns.stream().map(Spelling::fold).collect(Collectors.toSet());
        Map<Boolean, List<DataField>> seen = rows.used().stream()
                .collect(Collectors.partitioningBy(field -> keys.contains(Spelling.fold(field.name()))));
        List<DataField> touched = seen.getOrDefault(true, List.of());
        if (touched.isEmpty()) {
            return Outcome.silent(rows);
        }
        List<DataField> aside = new ArrayList<>(seen.getOrDefault(false, List.of()));
        int returning = aside.size();
        aside.addAll(rows.others());
        Outcome done = step.apply(rows.withFields(touched, aside));
        List<DataField> others = done.frame().others();
        List<DataField> used = new ArrayList<>(done.frame().used());
        used.addAll(others.subList(0, returning));
        used.sort(Comparator.comparingInt(field -> rows.names().indexOf(field.name())));
        return new Outcome(
                done.frame().withFields(used, others.subList(returning, others.size())), done.notes(), done.warnings());
    }
}
