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
            boolean idleFilter = replay.effect() == Replay.Effect.FILTER
                    && replays.stream().noneMatch(later -> later.effect() == Replay.Effect.ROWS);
            if (makesOne || (replay.makes().isEmpty() && !idleFilter)) {
                replays.add(0, replay);
                replay.reads().forEach(name -> needed.putIfAbsent(ColumnNames.key(name), name));
            }
        }
        boolean needsDates = needed.remove(Replay.DATES) != null;
        return new ReplayPlan(replays, List.copyOf(needed.values()), needsDates);
    }

    /** The plan from the last step that made other rows, if there is one and the values were still as loaded. */
    static Optional<ReplayPlan> afterRegrouping(List<Replay> all, List<String> wanted) {
        return IntStream.range(0, all.size())
                .filter(at -> all.get(at).effect() == Replay.Effect.ROWS)
                .boxed()
                .max(Comparator.naturalOrder())
                .flatMap(last -> Optional.of(of(all.subList(last + 1, all.size()), wanted))
                        .filter(plan -> all.subList(0, last).stream().noneMatch(plan::isChangedBy)));
    }

    /** Whether a step gave these columns other values than they have in the loaded file. */
    private boolean isChangedBy(Replay earlier) {
        return earlier.effect() == Replay.Effect.UNITS
                || earlier.makes().stream().anyMatch(name -> has(earlier.reads(), name) && has(columns, name));
    }

    private static boolean has(List<String> names, String name) {
        return names.stream().map(ColumnNames::key).anyMatch(ColumnNames.key(name)::equals);
    }

    boolean suits(NewRows file) {
        return (!needsDates || file.isDated())
                && columns.stream().allMatch(name -> file.find(name).isPresent());
    }
}
