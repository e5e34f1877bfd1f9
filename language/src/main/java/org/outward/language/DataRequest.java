package org.outward.language;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data file and the options with which a script reads it. An option that is not given is null.
 *
 * @param written the file's name as the script has it
 * @param columns empty where the script chooses none
 */
public record DataRequest(
        Path file,
        String written,
        List<Choice> columns,
        @Nullable String sheet,
        @Nullable String dateColumn,
        @Nullable Integer header,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String datePattern,
        @Nullable String encoding) {
    /** A column of the file, and the name after {@code as}. */
    public record Choice(String name, @Nullable String alias) {}

    public DataRequest {
        columns = List.copyOf(columns);
    }
}
