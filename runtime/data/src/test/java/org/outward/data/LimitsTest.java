package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final Path FILE = Path.of("a.csv");

    @Test
    void takesTenMillionRowsAndNoMore() {
        Row row = Row.of(2, List.of(""));
        Layout layout = new Layout(List.of("A"), new BitSet(), null, 2, new Roles(List.of(row)), List.of());
        Survey survey = new Survey(FILE, layout, Source.Form.COMMAS, null, new Remarks());
        for (int i = 0; i < 10_000_000; i++) {
            survey.add(row);
        }

        assertThat(Fixtures.fault(() -> survey.add(row))).hasMessageContaining("limit of 10000000 rows");
    }

    @Test
    void takesAHundredMillionCellsAndNoMore() {
        assertThatCode(() -> Survey.requireRoom(FILE, 50_001, 49_999, 2000)).doesNotThrowAnyException();
        assertThat(Fixtures.fault(() -> Survey.requireRoom(FILE, 50_002, 50_000, 2000)))
                .hasMessageContaining("line 50002")
                .hasMessageContaining("limit of 100000000 cells");
    }

    @Test
    void refusesAHugeFileByItsSize(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.csv");
        try (SeekableByteChannel out = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.position(2_000_000_000L).write(ByteBuffer.allocate(1));
        }

        assertThat(Fixtures.fault(() -> Fixtures.read(file))).hasMessageContaining("limit of 2000 MB");
    }
}
