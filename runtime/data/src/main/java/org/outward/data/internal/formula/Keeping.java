package org.outward.data.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outward.data.ColumnKind;
import org.outward.data.internal.Column;
import org.outward.data.internal.Words;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Outcome;
import org.outward.data.internal.frame.Replay;
import org.outward.data.internal.operations.ColumnWarnings;
import org.outward.data.internal.operations.Filtering;

/** Keeps the rows that are known to meet a condition. */
public final class Keeping {
    /** Starts the kind of the warning that no row has a text. */
    public static final String ABSENT_TEXT = "absent-text";

    private Keeping() {}

    /** None for a condition on dates, which new rows are not meant to meet. */
    public static List<Replay> replay(DataFrame frame, Formula condition) {
        Evaluator evaluator = new Evaluator(frame);
        evaluator.condition(condition);
        return evaluator.inputs.stream().anyMatch(field -> field.column() instanceof Column.Dates)
                ? List.of()
                : List.of(Replay.filter(
                        evaluator.inputs.stream().map(DataField::name).toList(), rows -> where(rows, condition)));
    }

    public static Outcome where(DataFrame frame, Formula condition) {
        Evaluator evaluator = new Evaluator(frame);
        double[] truth = IntStream.range(0, frame.size())
                .mapToDouble(evaluator.condition(condition).value())
                .toArray();
        long unknown = Arrays.stream(truth).filter(Double::isNaN).count();
        String remark = unknown == 0
                ? ""
                : " Left out among them: " + Words.count(unknown, "row") + " with a missing value in a tested column.";
        evaluator.warnings.addAll(ColumnWarnings.missing(
                frame,
                unknown,
                evaluator.inputs.stream()
                        .filter(field -> field.column().kind() == ColumnKind.NUMBER)
                        .toList()));
        return Filtering.kept(frame, frame.rowsWhere(row -> truth[row] == 1), remark, List.copyOf(evaluator.warnings));
    }
}
