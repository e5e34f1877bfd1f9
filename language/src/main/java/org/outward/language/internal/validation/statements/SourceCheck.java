package org.outward.language.internal.validation.statements;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import org.outward.language.DataCatalog;
import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;
import org.outward.language.ast.ColumnChoice;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.Value;
import org.outward.language.internal.validation.reporting.Words;

/** Checks a file that a script reads, and works out its columns. */
record SourceCheck(Values values, DataCatalog catalog) {
    private static final int LAST_HEADER_LINE = 1_000_000;

    DataState read(DataSource source) {
        DataState file = isSound(source) ? describe(source) : DataState.UNKNOWN;
        List<Value> names =
                source.getColumns().stream().map(ColumnChoice::getColumn).toList();
        return names.isEmpty() ? file : new ColumnCheck(values, file).choose(names);
    }

    private boolean isSound(DataSource source) {
        boolean sound = values.fileName(source.getFile()).isPresent() && isPath(source.getFile());
        for (Value text : Arrays.asList(
                source.getSheet(),
                source.getSeparator(),
                source.getDecimal(),
                source.getDatePattern(),
                source.getEncoding())) {
            sound &= text == null || values.text(text).isPresent();
        }
        for (ColumnChoice choice : source.getColumns()) {
            sound &= values.column(choice.getColumn()).isPresent();
            sound &= choice.getAlias() == null
                    || values.column(choice.getAlias()).isPresent();
        }
        sound &= source.getDateColumn() == null
                || values.column(source.getDateColumn()).isPresent();
        sound &= source.getHeader() == null
                || values.whole(source.getHeader(), "The header's line", 0, LAST_HEADER_LINE)
                        .isPresent();
        return sound;
    }

    private boolean isPath(Value file) {
        String name = values.bindings().text(file);
        if (name.isBlank()) {
            values.reporter()
                    .error("bad-file-name", file, "The file's name is empty.", "Write it as in \"claims.csv\".");
            return false;
        }
        try {
            values.bindings().file(file);
            return true;
        } catch (InvalidPathException e) {
            String fix = "Rename the file, using only plain letters, digits and spaces.";
            values.reporter()
                    .error("bad-file-name", file, Words.code(name) + " cannot be a file's name on this computer.", fix);
            return false;
        }
    }

    private DataState describe(DataSource source) {
        DataRequest request = values.bindings().request(source);
        DataCatalog.Answer answer = catalog.describe(request);
        if (answer instanceof DataCatalog.Fault fault) {
            values.reporter().error("bad-file", source.getFile(), fault.message(), fault.fix());
        }
        if (!(answer instanceof DataCatalog.Columns found)) {
            return DataState.UNKNOWN;
        }
        List<KnownColumn> columns = found.columns().stream()
                .map(column -> new KnownColumn(
                        column.name(),
                        column.kind(),
                        column.kind() == DataCatalog.Kind.NUMBER,
                        request,
                        column.name(),
                        column.labels(),
                        ""))
                .toList();
        if (source.getKey() == null
                && source.getColumns().isEmpty()
                && columns.stream().noneMatch(KnownColumn::inUse)) {
            values.reporter()
                    .error(
                            "bad-file",
                            source.getFile(),
                            "This file has no column of numbers to analyse. "
                                    + Words.theyAre(
                                            "column",
                                            columns.stream()
                                                    .map(KnownColumn::name)
                                                    .toList()),
                            "Check that this is the right file. If its columns were split wrongly, add an option such as separator \";\" or header 3.");
            return DataState.UNKNOWN;
        }
        return DataState.of(columns, true, found.dated(), (int)
                columns.stream().filter(KnownColumn::inUse).count());
    }
}
