package org.outward.language.internal.validation;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.language.DataCatalog;
import org.outward.language.DataRequest;
import org.outward.language.KnownColumn;
import org.outward.language.ast.ColumnChoice;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.JoinData;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;

/** Checks the files that a script reads, and works out their columns. */
final class SourceCheck {
    private static final int LAST_HEADER_LINE = 1_000_000;

    private final DataCatalog catalog;
    private final Map<DataRequest, DataCatalog.Answer> answers = new HashMap<>();

    SourceCheck(DataCatalog catalog) {
        this.catalog = catalog;
    }

    DataState read(DataSource source, Values values) {
        DataState file = isSound(source, values) ? describe(source, values) : DataState.UNKNOWN;
        if (source.getColumns().isEmpty()) {
            return file;
        }
        List<Value> names = new ArrayList<>();
        List<@Nullable Value> aliases = new ArrayList<>();
        for (ColumnChoice choice : source.getColumns()) {
            names.add(choice.getColumn());
            aliases.add(choice.getAlias());
        }
        return new ColumnCheck(values, file).choose(names, aliases);
    }

    DataState join(JoinData statement, DataState data, DataState added, Values values) {
        new ColumnCheck(values, data).requireDates(statement, "Joining a second file", "");
        new ColumnCheck(values, added).requireDates(statement.getSource().getFile(), "A file that is joined", "");
        Optional<KnownColumn> clash = added.inUse()
                .filter(column ->
                        data.find(column.name()).filter(KnownColumn::inUse).isPresent())
                .findFirst();
        if (clash.isPresent() && data.dimension() > 0 && added.dimension() > 0) {
            String name = Literals.column(clash.get().name());
            values.reporter()
                    .error(
                            "duplicate-column",
                            statement,
                            "Both files have a column " + Words.code(name) + " in use.",
                            "Choose the columns to add and rename them, as in "
                                    + Words.code("columns " + name + " as Second") + ".");
        }
        List<KnownColumn> all = Stream.of(data.inUse(), added.inUse(), data.list().stream(), added.list().stream())
                .flatMap(columns -> columns)
                .toList();
        boolean counted = clash.isEmpty() && data.dimension() > 0 && added.dimension() > 0;
        return DataState.of(
                all, data.complete() && added.complete(), counted ? data.dimension() + added.dimension() : 0);
    }

    private static boolean isSound(DataSource source, Values values) {
        boolean sound = values.fileName(source.getFile()).isPresent() && isPath(source.getFile(), values);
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

    private static boolean isPath(Value file, Values values) {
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

    private DataState describe(DataSource source, Values values) {
        DataRequest request = values.bindings().request(source);
        DataCatalog.Answer answer = answers.computeIfAbsent(request, catalog::describe);
        if (answer instanceof DataCatalog.Fault fault) {
            values.reporter().error("bad-file", source.getFile(), fault.message(), fault.fix());
        }
        if (!(answer instanceof DataCatalog.Columns found)) {
            return DataState.UNKNOWN;
        }
        List<KnownColumn> columns = found.columns().stream()
                .map(column -> new KnownColumn(
                        column.name(), column.kind(), column.kind() == DataCatalog.Kind.NUMBER, request, column.name()))
                .toList();
        return DataState.of(
                columns, true, (int) columns.stream().filter(KnownColumn::inUse).count());
    }
}
