package org.outward.report.internal.catalogue;

import java.util.Optional;
import java.util.function.Supplier;
import org.outward.report.internal.kind.ExportKind;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.ResultsExport;

/** The file of {@code export results}. */
record ResultsExportKind(ResultsExport export) implements ExportKind {
    @Override
    public String heading() {
        return "Export of results";
    }

    @Override
    public String content(boolean alone) {
        return "Every figure so far";
    }

    @Override
    public Optional<String> wording() {
        return Optional.of(export.file());
    }

    @Override
    public Spreadsheet sheet(Supplier<Spreadsheet> soFar) {
        return soFar.get();
    }
}
