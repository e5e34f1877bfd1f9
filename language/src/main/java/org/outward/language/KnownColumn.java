package org.outward.language;

import org.jspecify.annotations.Nullable;

/**
 * A column that a statement can name.
 *
 * @param inUse whether it is among the columns that are analysed
 * @param file where it comes from, or null if it is simulated
 * @param nameInFile differs from {@code name} after {@code as}
 */
public record KnownColumn(
        String name,
        DataCatalog.Kind kind,
        boolean inUse,
        @Nullable DataRequest file,
        String nameInFile) {
    public KnownColumn as(String newName, boolean used) {
        return new KnownColumn(newName, kind, used, file, nameInFile);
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
