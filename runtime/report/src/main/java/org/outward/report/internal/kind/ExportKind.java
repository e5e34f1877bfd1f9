package org.outward.report.internal.kind;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes a file that a script exports.
 *
 * @param content what the file holds
 * @param contentOfEach the same for the files of several cases
 * @param sheet makes its table; null for the table of all the numbers above the statement
 */
public record ExportKind(
        String heading,
        String content,
        String contentOfEach,
        @Nullable Supplier<Spreadsheet> sheet,
        Optional<String> wording)
        implements Kind {
    @Override
    public String name() {
        return "export";
    }
}
