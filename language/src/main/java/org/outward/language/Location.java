package org.outward.language;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one line of a script.
 *
 * @param file the script's name for people, as in {@link Source#name()}
 * @param path null for a library script
 * @param line from 1, or 0 for a fault of the whole file
 * @param column from 1, in UTF-16 units
 * @param offset from the start of the script's text
 * @param sourceLine the whole line, without its line break
 */
public record Location(
        String file, @Nullable Path path, int line, int column, int offset, int length, String sourceLine) {
    /** The stretch itself. */
    public String text() {
        return sourceLine.substring(column - 1, column - 1 + length);
    }
}
