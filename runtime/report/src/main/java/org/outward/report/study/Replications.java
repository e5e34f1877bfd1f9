package org.outward.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outward.report.internal.Cells;
import org.outward.report.result.Averaged;
import org.outward.report.result.Case;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/**
 * Combines the replications of a {@code repeat} block as they arrive, in memory that does not grow with their number.
 *
 * <p>A figure becomes {@link Averaged} and an {@link EviPlot} an {@link EviErrorPlot}. Of any other result the first
 * few replications are kept, or one if all are the same. Replications are always folded in by their index, so the
 * order of arrival never changes a bit of the result; one that arrives early is held until its turn.
 */
public final class Replications {
    private final int times;
    private final Map<Integer, List<Result>> early = new HashMap<>();
    private final Map<Key, Slot> slots = new LinkedHashMap<>();
    private int next;

    public Replications(int times) {
        this.times = times;
    }

    /** Adds the results of the replication with this index, counted from 0. Any thread may call it, in any order. */
    public synchronized void add(int index, List<Result> results) {
        if (index < next || index >= times || early.putIfAbsent(index, List.copyOf(results)) != null) {
            throw new IllegalArgumentException("replication " + index + " of " + times + " was not expected");
        }
        for (List<Result> due = early.remove(next); due != null; due = early.remove(next)) {
            next++;
            fold(new Case.Replication(next, times), Cells.of(due));
        }
    }

    /** The results of the whole block, once every replication has been added. */
    public synchronized List<Result> results() {
        if (next < times) {
            throw new IllegalStateException("replication " + next + " of " + times + " is missing");
        }
        List<Study.Cell> cells = new ArrayList<>();
        slots.forEach((key, slot) -> cells.addAll(slot.cells(key.cases(), times)));
        return Assembly.of(cells);
    }

    private void fold(Case.Replication replication, List<Study.Cell> cells) {
        List<Cells.Statement> statements = Cells.statements(cells);
        for (int i = 0; i < cells.size(); i++) {
            Study.Cell cell = cells.get(i);
            slots.computeIfAbsent(new Key(statements.get(i), cell.cases()), key -> new Slot())
                    .add(replication, cell.result());
        }
    }

    private record Key(Cells.Statement statement, List<Case> cases) {}
}
