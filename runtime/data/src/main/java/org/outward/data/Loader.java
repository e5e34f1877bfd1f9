package org.outward.data;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Reads a plain comma-separated file with a header line and ISO dates. */
final class Loader {
    private static final Set<String> MISSING = Set.of("", "NA", "null");

    private Loader() {}

    static List<ColumnInfo> peek(Path path, LoadOptions options) {
        return DataFile.read(path, options, () -> false).columns();
    }

    static Contents read(Path path, LoadOptions options, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (!options.equals(LoadOptions.AUTOMATIC)) {
            throw Fault.in(path, "options are not supported.", "Remove the option.");
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(path)) {
            List<CsvRecord> all = reader.stream().toList();
            if (all.size() < 2) {
                throw Fault.in(path, "the file has no rows.", "Export it again.");
            }
            List<CsvRecord> rows = all.subList(1, all.size());
            List<Column> columns = IntStream.range(0, all.get(0).getFieldCount())
                    .mapToObj(j -> column(
                            all.get(0).getField(j),
                            rows.stream().map(row -> row.getField(j)).toList()))
                    .toList();
            String sha = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(path)));
            return new Contents(
                    rows.stream()
                            .mapToInt(row -> (int) row.getStartingLineNumber())
                            .toArray(),
                    columns,
                    columns.get(0) instanceof Column.Dates dates ? dates : null,
                    sha,
                    List.of("Read " + Words.count(rows.size(), "row") + ", separated by commas."),
                    List.of());
        } catch (IOException | NoSuchAlgorithmException | NumberFormatException e) {
            throw Fault.in(path, "the file cannot be read.", "Check its name and contents.");
        }
    }

    private static Column column(String name, List<String> cells) {
        if (cells.get(0).matches("\\d{4}-\\d\\d-\\d\\d")) {
            return new Column.Dates(
                    name,
                    cells.stream()
                            .mapToInt(cell -> (int) LocalDate.parse(cell).toEpochDay())
                            .toArray(),
                    null,
                    null);
        }
        if (cells.get(0).matches("[-\\d.]+")) {
            return new Column.Numbers(
                    name,
                    ColumnKind.NUMBER,
                    cells.stream()
                            .mapToDouble(cell -> MISSING.contains(cell) ? Double.NaN : Double.parseDouble(cell))
                            .toArray(),
                    null);
        }
        return new Column.Texts(name, cells.toArray(String[]::new), 64L * cells.size());
    }
}
