package org.outward.data;

import org.jspecify.annotations.Nullable;

/** A column to analyse: its name in the file, and the name it goes by afterwards, if that is another. */
public record ColumnChoice(String name, @Nullable String alias) {
    public static ColumnChoice of(String name) {
        return new ColumnChoice(name, null);
    }
}
