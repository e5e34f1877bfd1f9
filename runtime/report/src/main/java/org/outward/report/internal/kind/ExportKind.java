package org.outward.report.internal.kind;

import java.util.function.Supplier;

/** Describes a file that a script exports. */
public non-sealed interface ExportKind extends Kind {
    @Override
    default String name() {
        return "export";
    }

    /** What the file holds, in words that fit it {@code alone} or together with those of other cases. */
    String content(boolean alone);

    /** The file's table. {@code soFar} makes that of all the numbers above the statement. */
    Spreadsheet sheet(Supplier<Spreadsheet> soFar);
}
