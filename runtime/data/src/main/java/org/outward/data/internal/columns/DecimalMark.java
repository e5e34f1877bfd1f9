package org.outward.data.internal.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.cells.CellShape;
import org.outward.data.internal.cells.NumberSyntax;
import org.outward.data.internal.sources.RowSource;

/**
 * The decimal mark of one column.
 *
 * @param doubt set if the mark changes the values and nothing in the file tells which it is
 */
record DecimalMark(char mark, @Nullable FileFault doubt) {
    static void requireValid(@Nullable String option) {
        if (option != null && !option.equals(".") && !option.equals(",")) {
            throw new DataFault(
                    Words.quote(option) + " cannot be a decimal mark.", "Write decimal \",\" or decimal \".\".");
        }
    }

    /** The option decides; then the column's own numbers; then the other number columns, if they agree. */
    static DecimalMark of(
            ColumnProfile column, List<ColumnProfile> numberColumns, RowSource.Form form, @Nullable String option) {
        if (option != null) {
            return new DecimalMark(option.charAt(0), null);
        }
        int points = column.seen(CellShape.POINT_NUMBER).count();
        int commas = column.seen(CellShape.COMMA_NUMBER).count();
        Occurrences either = column.seen(CellShape.EITHER_NUMBER);
        if (points + commas > 0 || !either.any()) {
            return new DecimalMark(commas > points ? ',' : '.', null);
        }
        boolean pointElsewhere = numberColumns.stream()
                .anyMatch(other -> other.seen(CellShape.POINT_NUMBER).any());
        boolean commaElsewhere = numberColumns.stream()
                .anyMatch(other -> other.seen(CellShape.COMMA_NUMBER).any());
        if (pointElsewhere != commaElsewhere) {
            return new DecimalMark(commaElsewhere ? ',' : '.', null);
        }
        // A program that parts bare cells with commas or spaces writes no thousands marks.
        if (!pointElsewhere
                && (form == RowSource.Form.COMMAS || form == RowSource.Form.SPACED)
                && numberColumns.stream().noneMatch(ColumnProfile::eitherNeedsAsking)) {
            return new DecimalMark('.', null);
        }
        String withPoint = Words.number(NumberSyntax.parse(either.cell(), '.'));
        String withComma = Words.number(NumberSyntax.parse(either.cell(), ','));
        return new DecimalMark(
                '.',
                new FileFault(
                        either.line(),
                        Words.quote(either.cell()) + " in " + Words.column(column.name()) + " could be " + withPoint
                                + " or " + withComma + ", and the file does not show which.",
                        "Where the file is loaded, add decimal \".\" if it is " + withPoint
                                + ", or decimal \",\" if it is " + withComma + "."));
    }
}
