package org.outward.engine.transport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outward.engine.core.Points;

/** Reads the tests' plain files of numbers. */
final class Csv {
    private Csv() {}

    /** Reads {@code count} columns, from column {@code first} on, below the header. */
    static Points read(Path file, int first, int count) throws IOException {
        List<String> lines = Files.readAllLines(file);
        double[] values = lines.subList(1, lines.size()).stream()
                .flatMap(line -> Stream.of(line.split(",")).skip(first).limit(count))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Points.ofRowMajor(values, count);
    }

    static Path inCheckout(String path) {
        return Path.of(System.getProperty("outward.root"), path);
    }
}
