package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes small files and reads them back. */
final class Fixtures {
    static final double NA = Double.NaN;

    private final Path folder;

    Fixtures(Path folder) {
        this.folder = folder;
    }

    static DataFile read(Path file) {
        return DataFile.read(file, LoadOptions.AUTOMATIC, () -> false);
    }

    static List<ColumnChoice> choose(String... names) {
        return Arrays.stream(names).map(ColumnChoice::of).toList();
    }

    static List<String> dates(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.date(row).map(LocalDate::toString).orElse("none"))
                .toList();
    }

    static DataException fault(Runnable action) {
        DataException fault = catchThrowableOfType(DataException.class, action::run);
        assertThat(fault).as("the expected fault").isNotNull();
        return fault;
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String text) {
        return write("data.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    DataFile read(String text) {
        return read(text, LoadOptions.AUTOMATIC);
    }

    /** Also checks that a peek gives the same names. */
    DataFile read(String text, LoadOptions options) {
        Path path = write(text);
        DataFile file = DataFile.read(path, options, () -> false);
        assertThat(DataFile.peek(path, options))
                .extracting(ColumnInfo::name)
                .isEqualTo(file.columns().stream().map(ColumnInfo::name).toList());
        return file;
    }

    Table table(String text) {
        return read(text).table();
    }

    DataException fault(String text) {
        return fault(() -> table(text));
    }
}
