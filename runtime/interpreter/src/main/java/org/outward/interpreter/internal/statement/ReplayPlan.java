package org.outward.interpreter.internal.statement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.data.ColumnNames;
import org.outward.data.internal.frame.Replay;

/**
 * The steps that lead from a file's rows to some columns, found from the last step backwards.
 *
 * @param columns those that the file must have
 */
record ReplayPlan(List<Replay> replays, List<String> columns, boolean needsDates) {
    static ReplayPlan of(List<Replay> all, List<String> wanted) {
        Map<String, String> needed = new LinkedHashMap<>();
        wanted.forEach(name -> needed.put(ColumnNames.key(name), name));
        List<Replay> replays = new ArrayList<>();
        for (int at = all.size() - 1; at >= 0; at--) {
            Replay replay = all.get(at);
            boolean makesOne = needed.keySet()
                    .removeAll(replay.makes().stream().map(ColumnNames::key).toList());
            if (makesOne || replay.makes().isEmpty()) {
                replays.add(0, replay);
                replay.reads().forEach(name -> needed.putIfAbsent(ColumnNames.key(name), name));
            }
        }
        boolean needsDates = needed.remove(Replay.DATES) != null;
        return new ReplayPlan(replays, List.copyOf(needed.values()), needsDates);
    }

    /** The plan from the last step that made other rows, if there is one and the values were still in their own units. */
    static Optional<ReplayPlan> afterRegrouping(List<Replay> all, List<String> wanted) {
        return IntStream.range(0, all.size())
                .filter(at -> all.get(at).effect() == Replay.Effect.ROWS)
                .boxed()
                .max(Comparator.naturalOrder())
                .filter(last ->
                        all.subList(0, last).stream().noneMatch(replay -> replay.effect() == Replay.Effect.UNITS))
                .map(last -> of(all.subList(last + 1, all.size()), wanted));
    }

    boolean suits(NewRows file) {
        return (!needsDates || file.isDated())
                && columns.stream().allMatch(name -> file.find(name).isPresent());
    }
}
