package org.outward.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;
import static org.outward.report.Examples.block;
import static org.outward.report.Examples.gap;
import static org.outward.report.Examples.oneLine;
import static org.outward.report.Examples.repeat;
import static org.outward.report.Examples.rolling;
import static org.outward.report.Examples.text;
import static org.outward.report.Examples.with;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outward.report.Examples;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Extremes;
import org.outward.report.result.Notice;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;

class ListingsTest {
    private static Extremes extremes(int rows) {
        return new Extremes(
                at(2),
                IntStream.range(0, rows)
                        .mapToObj(i -> new ScoredRow(
                                7 + i, LocalDate.of(2020, 1, 31), "", new double[] {1, 2, 3}, 0.5, 4, false))
                        .toList());
    }

    @Test
    void extremesAreNumberedAndTheirMeaningFollowsOneListButLeadsSeveral() {
        assertThat(oneLine(List.of(extremes(2))))
                .containsSubsequence(
                        "no. date line",
                        "1 2020-01-31 7 1.000 2.000 3.000 0.500 4.000 2 2020-01-31 8",
                        "Y is a row's risk",
                        "Based on")
                .doesNotContain("These are the first");
        assertThat(oneLine(rolling(2, i -> List.of(extremes(1)))))
                .containsSubsequence("Y is a row's risk", "1980-01 to 1982-12: no.", "1980-02 to 1983-01: no.");
    }

    @Test
    void aLongListIsCutAndSaysSo() {
        assertThat(text(List.of(extremes(100)))).doesNotContain("more rows");
        assertThat(text(List.of(extremes(5000)))).contains("4988 more rows").doesNotContain("These are the first");
        assertThat(text(List.of(extremes(5001)))).contains("4988 more rows", "These are the first 5000 of 5001 rows");
    }

    @Test
    void scoresCountTheRowsBeyondTheData() {
        Function<Boolean, String> scored = beyond -> text(List.of(
                new Scores(at(2), "new.csv", List.of(new ScoredRow(2, null, "", new double[3], 0.5, 1, beyond)))));
        assertThat(scored.apply(false)).contains("1 row of new.csv.\n").doesNotContain("no.");
        assertThat(scored.apply(true)).contains("1 row of new.csv, 1 of them beyond");
    }

    @Test
    void casesWithoutAResultAreNamedOrCounted() {
        assertThat(oneLine(rolling(2, i -> List.of(i == 0 ? gap(2, "Few.") : extremes(1)))))
                .endsWith("Could not be computed for 1980-01 to 1982-12. ");
        assertThat(oneLine(rolling(6, i -> List.of(i < 5 ? gap(2, "Few.") : extremes(1)))))
                .contains("Could not be computed for 5 of 6 windows.");
        assertThat(oneLine(repeat(4, i -> List.of(extremes(1 + i)))))
                .contains("replication 4:")
                .doesNotContain("Only the first");
    }

    @Test
    void noticesThatDifferInWordsAreAllKeptButForManyWindows() {
        IntFunction<List<Result>> notice = i -> List.of(new Notice(at(2), "Read " + "abcde".charAt(i % 5) + "."));
        List<Case.With> six = IntStream.range(0, 6).mapToObj(n -> with("n", n)).toList();
        assertThat(oneLine(block(six, notice)))
                .startsWith("For n = 0 and 1 other case: Read a. For n = 1: Read b.")
                .contains("Read e.");
        assertThat(oneLine(rolling(4, notice))).contains("Read d.");
        assertThat(oneLine(rolling(5, notice)))
                .isEqualTo("For 1980-01 to 1982-12: Read a. Likewise in 4 other windows. ");
        assertThat(oneLine(repeat(2, notice))).isEqualTo("In the first replication: Read a. ");
    }

    @Test
    void theRowsOfSeveralCasesAreSummedUp() {
        List<String> columns =
                IntStream.rangeClosed(1, 9).mapToObj(c -> "X" + c).toList();
        IntFunction<String> ofSources = count -> oneLine(rolling(
                count,
                i -> List.of(Rho.of(at(2, new Basis("s" + i, columns, 50, i, null, null)), Rho.Part.ALL, 0, 1))));
        assertThat(ofSources.apply(3))
                .contains(
                        "Based on 50 rows of X1, X2, X3, X4, X5, X6 and 3 more columns (s0, s1, s2) in each window, in the data's own units; up to 2 rows with a missing value left out.");
        assertThat(ofSources.apply(4)).contains("3 more columns in each window");
    }

    @Test
    void anExportNamesItsFiles() {
        assertThat(oneLine(List.of(Examples.ranks(2, "a.csv", "A"))))
                .contains("The rank, order and Y of each of the 2 rows used: a.csv, in");
        assertThat(oneLine(
                        block(List.of(with("n", 1), with("n", 2)), i -> List.of(Examples.ranks(2, i + ".csv", "A")))))
                .contains("of each row used: 0.csv, 1.csv, in");
    }
}
