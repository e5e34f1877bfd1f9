package org.outward.data.internal.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outward.common.Spelling;

/** A step that changed some columns, ready to be done to new rows of them. */
public record Replay(List<String> columns, Function<DataFrame, Outcome> step) {
    /** The columns in use that the step never saw, such as those joined later, stay as they are. */
    public Outcome on(DataFrame rows) {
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
