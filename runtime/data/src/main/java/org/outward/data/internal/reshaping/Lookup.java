package org.outward.data.internal.reshaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outward.common.Spelling;
import org.outward.common.Warning;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.frame.RowOrigin;
import org.outward.data.internal.operations.Joining;

/** Adds to each row the columns of the one row of another table that has its period or label. Every row stays. */
public record Lookup(DataFrame table, Key key) {
    public Outcome apply(DataFrame frame) {
        Groups ours = Groups.of(frame, key);
        Groups theirs = Groups.of(table, key);
        Map<String, Integer> rowOfKey = index(theirs);
        int[] ofGroup = IntStream.range(0, ours.count())
                .map(group -> rowOfKey.getOrDefault(Spelling.fold(ours.label(group)), -1))
                .toArray();
        int[] rows = Arrays.stream(ours.ofRow())
                .map(group -> group < 0 ? -1 : ofGroup[group])
                .toArray();

        List<DataField> added = added();
        Joining.requireDistinctNames(frame, table.withFields(added, List.of()));
        int origin = frame.origins().size();
        List<DataField> used = new ArrayList<>(frame.used());
        added.forEach(field -> used.add(Cells.gathered(table, field, rows, origin)));
        List<DataField> others = new ArrayList<>(frame.others());
        table.others().stream()
                .filter(field -> !frame.has(field.name()) && field.column().fault() == null)
                .forEach(field -> others.add(field.on(
                        origin,
                        Cells.like(
                                field.column(),
                                rows.length,
                                row -> rows[row] < 0 ? null : table.cell(field, rows[row])))));
        List<RowOrigin> origins = Stream.concat(
                        frame.origins().stream(), Stream.of(table.first().gathered(rows)))
                .toList();
        DataFrame joined = new DataFrame(frame.size(), origins, List.copyOf(used), List.copyOf(others), frame.dates());

        int[] unmatched = frame.rowsWhere(row -> rows[row] < 0);
        String note = "Found the " + Words.column(ours.name()) + " of " + (frame.size() - unmatched.length) + " of "
                + Words.count(frame.size(), "row") + ". In use: " + Words.columns(joined.names()) + ".";
        if (unmatched.length == 0) {
            return new Outcome(joined, List.of(note), List.of());
        }
        List<String> absent = IntStream.range(0, ours.count())
                .filter(group -> ofGroup[group] < 0)
                .mapToObj(group -> Words.quote(ours.label(group)))
                .toList();
        String warning = Words.count(unmatched.length, "row") + " found no match"
                + (absent.isEmpty() ? "" : ", for " + Words.list(absent)) + "; the first is "
                + frame.place(frame.first(), unmatched[0])
                + ". They stay, with the new columns empty, so figures leave them out and totals skip them. Add what is lacking to the file.";
        return new Outcome(joined, List.of(note), List.of(new Warning("unmatched", warning)));
    }

    public Replay replay(DataFrame frame) {
        List<String> made = Stream.concat(
                        added().stream(), table.others().stream().filter(field -> !frame.has(field.name())))
                .map(DataField::name)
                .toList();
        return new Replay(Replay.Effect.CELLS, made, List.of(key.input(frame)), this::apply);
    }

    private List<DataField> added() {
        return table.used().stream()
                .filter(field -> key.period(table).isPresent() || !field.isNamed(Spelling.fold(key.name())))
                .toList();
    }

    private Map<String, Integer> index(Groups groups) {
        Map<String, Integer> rowOfKey = new HashMap<>();
        for (int row : table.rowsWhere(each -> groups.ofRow()[each] >= 0)) {
            String label = groups.label(groups.ofRow()[row]);
            Integer earlier = rowOfKey.put(Spelling.fold(label), row);
            if (earlier != null) {
                throw table.fault(
                        table.first(),
                        row,
                        "the " + Words.column(groups.name()) + " " + Words.quote(label) + " is also on line "
                                + table.first().line(earlier) + ", and a file to look up in needs each once.",
                        "Remove the repeated row, or look up by what tells the two apart, such as a shorter period.");
            }
        }
        return rowOfKey;
    }
}
