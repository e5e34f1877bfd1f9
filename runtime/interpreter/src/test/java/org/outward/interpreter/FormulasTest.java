package org.outward.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.language.Problem;

class FormulasTest {
    private static final String LOAD = "load data \"x.csv\" columns A, \"Long B\"\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeData() throws IOException {
        Files.writeString(
                folder.resolve("x.csv"),
                "Date,A,Long B,Region\n2019-12-31,2.5,4,North\n2020-02-10,-3,0,south\n2020-11-01,,7,\n");
    }

    /** A formula's tokens, and what Java makes of it. */
    private record Made(List<String> tokens, int binding, DoubleBinaryOperator value) {
        List<String> within(int needed) {
            return binding >= needed
                    ? tokens
                    : Stream.of(List.of("("), tokens, List.of(")"))
                            .flatMap(List::stream)
                            .toList();
        }
    }

    private static Made random(Random random, int depth) {
        if (depth == 0) {
            int number = 1 + random.nextInt(random.nextBoolean() ? 12 : 5000);
            return List.of(
                            new Made(List.of("A"), 5, (a, b) -> a),
                            new Made(List.of("\"Long B\""), 5, (a, b) -> b),
                            new Made(List.of("" + number), 5, (a, b) -> number),
                            new Made(List.of("" + number), 5, (a, b) -> number))
                    .get(random.nextInt(4));
        }
        Made x = random(random, random.nextInt(depth));
        Made y = random(random, depth - 1);
        int divisor = 1 + random.nextInt(12);
        return switch (random.nextInt(8)) {
            case 0 -> binary(x, "+", y, 1, Double::sum);
            case 1, 2 -> binary(x, "-", y, 1, (p, q) -> p - q);
            case 3 -> binary(x, "*", y, 2, (p, q) -> p * q);
            case 4 -> binary(y, "/", new Made(List.of("" + divisor), 5, (a, b) -> divisor), 2, (p, q) -> p / q);
            case 5 -> new Made(join(List.of("-"), y.within(3)), 3, (a, b) -> -y.value.applyAsDouble(a, b));
            case 6 ->
                new Made(
                        join(x.within(5), List.of("^", "2")),
                        4,
                        (a, b) -> StrictMath.pow(x.value.applyAsDouble(a, b), 2));
            default ->
                new Made(
                        join(
                                join(List.of("MAX", "("), x.tokens),
                                join(List.of(", ", "abs", "("), join(y.tokens, List.of(")", ")")))),
                        5,
                        (a, b) -> Math.max(x.value.applyAsDouble(a, b), Math.abs(y.value.applyAsDouble(a, b))));
        };
    }

    private static Made binary(Made x, String sign, Made y, int binding, DoubleBinaryOperator operation) {
        return new Made(
                join(join(x.within(binding), List.of(sign)), y.within(binding + 1)),
                binding,
                (a, b) -> operation.applyAsDouble(x.value.applyAsDouble(a, b), y.value.applyAsDouble(a, b)));
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    @Test
    void randomFormulasAgreeWithJavaWithAndWithoutSpacesAndOnceFormatted() {
        Random random = new Random(1);
        List<Made> formulas = Stream.generate(() -> random(random, 1 + random.nextInt(4)))
                .limit(400)
                .toList();
        for (String space : List.of("", " ")) {
            String script = LOAD
                    + IntStream.range(0, formulas.size())
                            .mapToObj(i -> "add column F" + i + "=" + String.join(space, formulas.get(i).tokens) + "\n")
                            .collect(Collectors.joining());
            for (String text : List.of(script, org.outward.language.editing.Formatter.format(script))) {
                List<JsonObject> rows = Runs.rowsAfter(folder, text);
                for (int i = 0; i < formulas.size(); i++) {
                    assertThat(rows.get(0)
                                    .getAsJsonObject("values")
                                    .get("F" + i)
                                    .getAsDouble())
                            .as("%s", formulas.get(i).tokens)
                            .isEqualTo(formulas.get(i).value.applyAsDouble(2.5, 4) + 0.0);
                    assertThat(rows.get(1)
                                    .getAsJsonObject("values")
                                    .get("F" + i)
                                    .getAsDouble())
                            .as("%s", formulas.get(i).tokens)
                            .isEqualTo(formulas.get(i).value.applyAsDouble(-3, 0) + 0.0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        5000-100                                    | 4900 4900 4900
        2009-12                                     | 1997 1997 1997
        5000-10*2+2000-1-1                          | 6978 6978 6978
        A/2/4                                       | 0.3125 -0.375 null
        -2^2 + 2^3^2 + 2^-1 + 8^1/4                 | 510.5 510.5 510.5
        A*10%−1e-1*0                                | 0.25 -0.30000000000000004 null
        round(A) + round(2.675, 2) + round(1250, -2) | 1305.68 1299.68 null
        min(A, 1, 2) + sqrt("Long B"^2) + exp(log(1)) | 6 -2 null
        A^0                                         | 1 1 null
        if("Long B" = 0, 0, 2/"Long B" * 7)         | 3.5 0 2
        if(A > 0, "Long B", A)                      | 4 -3 null
        if(Region = "SOUTH", "s", "other")          | "other" "s" null
        Year(Date)                                  | 2019 2020 2020
        quarter(Date) * 100 + month(Date)           | 412 102 411
        """)
    void aFormulaGives(String formula, String values) {
        assertThat(Runs.rowsAfter(folder, LOAD + "add column F = " + formula).stream()
                        .map(row -> String.valueOf(row.getAsJsonObject(
                                        row.getAsJsonObject("values").has("F") ? "values" : "labels")
                                .get("F"))))
                .containsExactly(values.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        Region in ("north", "South")           | 4 0
        Region not in ("North")                | 0
        "Long B" in (0, 3+4)                   | 0 7
        A between -3 and 2 and "Long B" < 1    | 0
        A is missing                           | 7
        not Region is not missing              | 7
        A + "Long B" is missing or 0 < A       | 4 7
        (A+1)*2 > "Long B"                     | 4
        "Long B" != 0 and A/"Long B" > 1/2     | 4
        "Long B"*1000 > 5000-10                | 7
        Date > 2019                            | 0 7
        Date = "2020-02"                       | 0
        Date between 2019-12-31 and 2020-02    | 4 0
        2020-02 < Date                         | 7
        Date in (2019, 2020-11)                | 4 7
        year(Date) = 2020 and month(Date) < 6  | 0
        """)
    void aConditionKeeps(String condition, String rows) {
        assertThat(Runs.rowsAfter(folder, LOAD + "keep rows where " + condition).stream()
                        .map(row -> row.getAsJsonObject("values").get("Long B").toString()))
                .containsExactly(rows.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        add column F = 1 + mxa(A, 1)         | mxa        | There is no function `mxa`
        add column F = 2 * Region            | Region     | Arithmetic needs numbers
        add column F = min((A + 1, 2)        | ,          | does not fit
        add column F = max(A, abs(A) * (2    | (          | never closed
        add column F = A > 1                 | A > 1      | A condition is no value
        add column F = abs(A, 1)             | abs(A, 1)  | not written with 2 values
        add column F = year(A)               | A          | `year` needs dates
        add column F = Date - 1              | Date       | holds dates
        add column F = if(A > 1, 1, "x")     | "x"        | gives numbers, and the other text
        add column F = "Long C" + 1          | "Long C"   | There is no column
        keep rows where A + 1                | A + 1      | is no condition
        keep rows where A > 2009-12          | 2009-12    | cannot be compared
        keep rows where Date > 2009-13       | 2009-13    | The calendar has no
        keep rows where Region in ("a", 1)   | 1          | cannot be compared
        add column F = A / "Long B"          | add        | x.csv, line 3: the formula divides by zero
        add column F = log("Long B")         | add        | x.csv, line 3: the formula takes the log of 0
        add column F = A ^ 0.5               | add        | x.csv, line 3: the formula takes a root of -3
        add column F = exp(1000 * A)         | add        | x.csv, line 2: the formula gives a number that is too large
        add column Date = 1                  | add        | dates the rows
        """)
    void aMistakeIsPointedAt(String line, String place, String message) {
        Problem error = Runs.error(folder, LOAD + line);
        assertThat(error.location().text()).isEqualTo(place.equals("add") ? line : place);
        assertThat(error.message()).contains(message);
    }

    @Test
    void aColumnIsReplacedInPlaceAndALabelIsNotAnalysed() {
        assertThat(
                        Runs.linesAfter(
                                folder,
                                LOAD
                                        + "keep rows where A < 0\nadd column a = A * 2\nadd column Y = year(Date)\nadd column C = A + Y"))
                .containsExactly("2020-02-10,south,2020,-6,0,2014");
    }

    @Test
    void anAbsentTextListsTheValuesOnce() {
        assertThat(Runs.json(Runs.run(folder, LOAD + "keep rows where Region != \"Nord\""))
                        .getAsJsonArray("warnings")
                        .asList())
                .singleElement()
                .asString()
                .contains("North", "south");
    }
}
