package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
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
