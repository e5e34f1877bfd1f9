package org.outward.interpreter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Claims listings for tests, written to a folder. */
final class Listings {
    static final String LOAD = "load data \"x.csv\"\n";
    static final List<String> LINES = List.of("Fire", "Motor", "Storm");

    private Listings() {}

    record Claim(LocalDate date, String line, Integer amount) {
        @Override
        public String toString() {
            return date + "," + line + "," + text(amount);
        }
    }

    static String text(Object cell) {
        return Objects.toString(cell, "");
    }

    /** On both sides of 1970, in no order, with one row at most for each day and line. */
    static List<Claim> listing(Path folder, int seed) throws IOException {
        Random random = new Random(seed);
        List<Claim> claims = random.ints(0, 3 * 900)
                .distinct()
                .limit(60)
                .mapToObj(cell -> new Claim(
                        LocalDate.ofEpochDay(cell / 3 - 400),
                        LINES.get(cell % 3),
                        random.nextInt(8) == 0 ? null : 1 + random.nextInt(999)))
                .toList();
        write(folder, "x.csv", "Date,Line,Amount", claims.stream());
        return claims;
    }

    static void write(Path folder, String file, String header, Stream<?> rows) throws IOException {
        Files.writeString(
                folder.resolve(file),
                header + "\n" + rows.map(row -> row + "\n").collect(Collectors.joining()));
    }
}
