package org.outward.data;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random table, written in a random dialect. */
final class RandomDialect {
    private static final List<String> NAMES =
            List.of("Loss", "Sch\u00e4den", "Adj Close", "Paid, net", "Vol.", "\u00daltimo", "P&L");
    private static final List<String> DATE_PATTERNS = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yy",
            "yyyyMMdd",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "yyyy-MM-dd'T12:30:00Z'",
            "ddMMMyyyy");

    final List<String> names = new ArrayList<>(NAMES);
    final List<String> dates = new ArrayList<>();
    final List<Integer> lines = new ArrayList<>();
    final double[][] values;
    final String text;
    final byte[] bytes;

    private final Random random;
    private final String separator;
    private final boolean quoteAll;
    private final String padding;
    private final String trailer;
    private final char decimal;
    private final String thousands;
    private final List<String> written = new ArrayList<>();

    /** With {@code strayRow} from 0 up, that row has a word in place of its last number. */
    RandomDialect(long seed, int strayRow) {
        random = new Random(seed);
        separator = pick(",", ";", "\t", "|", "   ");
        boolean spaced = separator.isBlank() && !separator.equals("\t");
        quoteAll = random.nextInt(4) == 0;
        padding = pick("", "", " ");
        trailer = random.nextInt(5) == 0 ? separator : "";
        decimal = pick('.', ',');
        thousands = pick("", "", decimal == '.' ? "," : ".", " ", "'", "\u00a0");
        Collections.shuffle(names, random);
        names.subList(2 + random.nextInt(4), names.size()).clear();
        values = new double[names.size()][5 + random.nextInt(40)];
        writeTable(spaced, strayRow);
        String lineEnd = pick("\n", "\r\n", "\r");
        text = String.join(lineEnd, written) + pick("", lineEnd);
        String encoding = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        bytes = ((encoding.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "") + text)
                .getBytes(Charset.forName(encoding));
    }

    private void writeTable(boolean spaced, int strayRow) {
        boolean dated = random.nextInt(4) > 0;
        boolean numbered = !spaced && random.nextInt(4) == 0;
        boolean labelled = random.nextInt(3) == 0;
        Locale language = pick(
                Locale.ENGLISH,
                Locale.GERMAN,
                Locale.FRENCH,
                Locale.ITALIAN,
                Locale.forLanguageTag("es"),
                Locale.forLanguageTag("pt"),
                Locale.forLanguageTag("nl"));
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(DATE_PATTERNS.get(random.nextInt(DATE_PATTERNS.size())), language);
        String missing = spaced ? "NA" : pick("", "NA", "#N/A", "null", ".", "-");
        if (random.nextInt(3) == 0) {
            written.addAll(pick(List.of("Claims report"), List.of("Claims of 2024, by day", "Source: our books", "")));
        }
        write(numbered ? "" : null, dated ? "Date" : null, labelled ? "Region" : null, names);
        // The 25th shows which part is the day, and 1999 which is the year.
        LocalDate date = LocalDate.of(1999, 1 + random.nextInt(12), 25);
        int direction = pick(1, -1);
        for (int row = 0; row < values[0].length; row++) {
            List<String> cells = new ArrayList<>();
            for (int j = 0; j < values.length; j++) {
                // The first row's two decimals show the decimal mark.
                BigDecimal value =
                        BigDecimal.valueOf(random.nextInt() >> random.nextInt(30), row == 0 ? 2 : random.nextInt(5));
                boolean absent = row > 4 && j > 0 && random.nextInt(10) == 0;
                values[j][row] = absent ? Double.NaN : value.doubleValue();
                cells.add(absent ? missing : number(value));
            }
            if (row == strayRow) {
                cells.set(cells.size() - 1, "oops");
            }
            if (random.nextInt(25) == 0) {
                written.add("");
            }
            write(
                    numbered ? Integer.toString(row + 1) : null,
                    dated ? format.format(date) : null,
                    labelled ? pick("North", "South East", "a;b") : null,
                    cells);
            lines.add(written.size());
            dates.add(dated ? date.toString() : "none");
            date = date.plusDays((long) direction * (1 + random.nextInt(40)));
        }
        written.addAll(
                pick(List.of(), List.of(""), List.of("Source: our books"), List.of("", "All amounts are before tax.")));
    }

    private String number(BigDecimal value) {
        String[] parts = value.abs().toPlainString().split("\\.");
        String digits =
                parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands) + (parts.length > 1 ? decimal + parts[1] : "");
        return value.signum() >= 0 ? digits : pick("-" + digits, "-" + digits, "(" + digits + ")");
    }

    private void write(String number, String date, String label, List<String> cells) {
        written.add(Stream.concat(Stream.of(number, date, label).filter(Objects::nonNull), cells.stream())
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator + padding))
                + trailer);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
