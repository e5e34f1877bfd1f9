package org.outward.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that a statement can name.
 *
 * @param inUse whether it is among the columns that are analysed
 * @param file where it comes from, or null if a statement made it
 * @param nameInFile differs from {@code name} after {@code as}
 * @param labels values that it may have, among them all that it does have; none if that is not known
 * @param madeBy the statement that made it; empty for a column of a file
 */
public record KnownColumn(
        String name,
        DataCatalog.Kind kind,
        boolean inUse,
        @Nullable DataRequest file,
        String nameInFile,
        List<String> labels,
        String madeBy) {
    /** One that a statement makes. Only numbers are in use. */
    public static KnownColumn made(String name, DataCatalog.Kind kind, String statement) {
        return new KnownColumn(name, kind, kind == DataCatalog.Kind.NUMBER, null, name, List.of(), statement);
    }

    public KnownColumn withLabels(List<String> others) {
        return new KnownColumn(name, kind, inUse, file, nameInFile, others, madeBy);
    }

    public KnownColumn as(String newName, boolean used) {
        return new KnownColumn(newName, kind, used, file, nameInFile, labels, madeBy);
    }

    /** Once rows are grouped by it, a column of numbers is no longer analysed. */
    public KnownColumn asLabel() {
        return new KnownColumn(
                name, holdsNumbers() ? DataCatalog.Kind.ROW_NUMBER : kind, false, file, nameInFile, labels, madeBy);
    }

    /** What it holds, in a word. */
    public String content() {
        return switch (kind) {
            case NUMBER, ROW_NUMBER -> "numbers";
            case DATE -> "dates";
            case TEXT -> "text";
        };
    }

    public boolean holdsNumbers() {
        return kind == DataCatalog.Kind.NUMBER || kind == DataCatalog.Kind.ROW_NUMBER;
    }
}
