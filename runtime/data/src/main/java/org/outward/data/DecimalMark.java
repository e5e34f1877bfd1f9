package org.outward.data;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decimal mark of one column.
 *
 * @param doubt set if the mark changes the values and nothing in the file tells which it is
 */
record DecimalMark(char mark, @Nullable Fault doubt) {
    static void requireValid(@Nullable String option) {
        if (option != null && !option.equals(".") && !option.equals(",")) {
            throw new DataException(
                    Words.quote(option) + " cannot be a decimal mark.", "Write decimal \",\" or decimal \".\".");
        }
    }

    /** The option decides; then the column's own numbers; then the other number columns, if they agree. */
    static DecimalMark of(
            Path file,
            ColumnProfile column,
            List<ColumnProfile> numberColumns,
            Source.Form form,
            @Nullable String option) {
        if (option != null) {
            return new DecimalMark(option.charAt(0), null);
        }
        int points = column.seen(Shape.POINT_NUMBER).count();
        int commas = column.seen(Shape.COMMA_NUMBER).count();
        Sighting either = column.seen(Shape.EITHER_NUMBER);
        if (points + commas > 0 || !either.any()) {
            return new DecimalMark(commas > points ? ',' : '.', null);
        }
        boolean pointElsewhere = numberColumns.stream()
                .anyMatch(other -> other.seen(Shape.POINT_NUMBER).any());
        boolean commaElsewhere = numberColumns.stream()
                .anyMatch(other -> other.seen(Shape.COMMA_NUMBER).any());
        if (pointElsewhere != commaElsewhere) {
            return new DecimalMark(commaElsewhere ? ',' : '.', null);
        }
        // A program that parts bare cells with commas or spaces writes no thousands marks.
        if (!pointElsewhere
                && (form == Source.Form.COMMAS || form == Source.Form.SPACED)
                && numberColumns.stream().noneMatch(ColumnProfile::eitherNeedsAsking)) {
            return new DecimalMark('.', null);
        }
        String withPoint = Words.number(NumberSyntax.parse(either.cell(), '.'));
        String withComma = Words.number(NumberSyntax.parse(either.cell(), ','));
        return new DecimalMark(
                '.',
                new Fault(
                        file,
                        either.line(),
                        Words.quote(either.cell()) + " in " + ColumnNames.inScript(column.name()) + " could be "
                                + withPoint + " or " + withComma + ", and the file does not show which.",
                        "Where the file is loaded, add decimal \".\" if it is " + withPoint
                                + ", or decimal \",\" if it is " + withComma + "."));
    }
}
