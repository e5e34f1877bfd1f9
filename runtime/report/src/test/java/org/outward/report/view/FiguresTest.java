package org.outward.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;
import static org.outward.report.Examples.block;
import static org.outward.report.Examples.oneLine;
import static org.outward.report.Examples.repeat;
import static org.outward.report.Examples.rho;
import static org.outward.report.Examples.rolling;
import static org.outward.report.Examples.text;
import static org.outward.report.Examples.with;
import static org.outward.report.view.ChartTest.charts;
import static org.outward.report.view.ChartTest.words;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outward.report.part.Chart;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.Interval;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.Volume;

class FiguresTest {
    private static final Basis PAIR = Basis.of("a.csv", List.of("A", "B"), 100);

    private static Rho split(double first, double second, Interval interval) {
        return new Rho(at(2, PAIR), Rho.Part.ALL, 0, first + second, null, interval, List.of(first, second));
    }

    private static List<Case.With> cases(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> with("n", n)).toList();
    }

    @Test
    void aTableHasEachCasesIntervalAndParts() {
        assertThat(oneLine(block(cases(2), i -> List.of(split(1 + i, 3, new Interval(0.9, 2 + i, 7, null))))))
                .startsWith("Overall risk for each n")
                .containsSubsequence(
                        "n rows rho 90% interval",
                        "1 100 4.000 2.000 to 7.000 2 100 5.000 3.000 to 7.000 rho: The average risk of all",
                        "n A B total",
                        "1 1.000 3.000 4.000 2 2.000 3.000 5.000 Based on 100 rows of A, B (a.csv), in the data's own units.")
                .doesNotContain("Means over");
        assertThat(oneLine(block(cases(2), i -> List.of(split(1, 3, new Interval(i == 0 ? 0.9 : 0.5, 2, 7, null))))))
                .containsSubsequence("rho interval", "2.000 to 7.000 (90%)", "2.000 to 7.000 (50%)");
    }

    @Test
    void rowsOfOneCaseAreToldApartByTheirColumns() {
        Basis alone = Basis.of("a.csv", List.of("B"), 90);
        assertThat(oneLine(block(
                        cases(1),
                        i -> List.of(
                                Rho.of(at(2, PAIR), Rho.Part.ALL, 0, 1), Rho.of(at(3, alone), Rho.Part.ALL, 0, 2)))))
                .containsSubsequence(
                        "n columns rows rho",
                        "1 A, B 100 1.000 1 B 90 2.000",
                        "Based on 90 to 100 rows (a.csv) in each case, in the data's own units.");
    }

    @Test
    void namesakesFromOneRunAreToldApartByTheRecipesLines() {
        IntFunction<Result> inRecipe =
                line -> Rho.of(new Context(new Origin("team.risk", line, 9, ""), PAIR, List.of()), Rho.Part.ALL, 0, 1);
        assertThat(oneLine(block(cases(1), i -> List.of(inRecipe.apply(3), inRecipe.apply(4)))))
                .contains("rho, line 3 rho, line 4");
    }

    @Test
    void meansSayHowManyReplicationsTheyHave() {
        assertThat(oneLine(block(cases(2), i -> repeat(3, r -> List.of(rho(2, 1 + r))))))
                .contains("1 517 2.000 (1.000) 2", "Means over 3 replications")
                .doesNotContain("times");
        assertThat(oneLine(block(cases(2), i -> repeat(3 + i, r -> List.of(rho(2, 1))))))
                .containsSubsequence(
                        "rho times", "1.000 (0.000) 3 2 517 1.000 (0.000) 4", "Means over the replications");
        assertThat(text(repeat(3, r -> List.of(rho(2, 1 + r))))).contains("mean of 3 replications, sd 1.00");
        assertThat(text(repeat(1, r -> List.of(rho(2, 1))))).contains("mean of 1 replication\n");
    }

    @Test
    void anEditorShowsFourValuesAndThenTheirRange() {
        IntFunction<String> label = count -> Presentation.of(rolling(count, i -> List.of(rho(2, 1 + i)))
                        .get(0))
                .labels()
                .get(0)
                .text();
        assertThat(label.apply(4)).isEqualTo("rho = 1.000, 2.000, 3.000, 4.000");
        assertThat(label.apply(5)).isEqualTo("rho = 1.000 to 5.000 in 5 windows");
    }

    @Test
    void anEstimatedVolumeAndAChosenKAreQualified() {
        Volume volume = new Volume(at(2), 0.5, 12, 0.25);
        Evi evi = new Evi(at(3), Evi.Method.RIDGE, 31, true, 0.125, 0.4, null);
        assertThat(oneLine(List.of(volume, evi)))
                .contains(
                        "volume 50% = 12.00 numerical standard error 0.25 The size of the region that holds the most central 50% of")
                .contains("evi ridge = 0.4000 k = 31, chosen automatically; tau = 0.125 How heavy");
        assertThat(oneLine(rolling(1, i -> List.of(volume, evi))))
                .containsSubsequence("volume 50% std. error evi ridge k", "12.00 0.25 0.4000 31");
        assertThat(charts(rolling(1, i -> List.of(volume, evi, Rho.of(at(4), Rho.Part.TRIMMED, 0.1, 1)))))
                .extracting(Chart::name)
                .containsExactly("rolling-volume", "rolling-evi-ridge", "rolling-rho-trimmed");
        assertThat(oneLine(block(cases(2), i -> List.of(new Volume(at(2), 0.25 * (i + 1), 3, 0)))))
                .containsSubsequence("n rows volume p", "3.000 25%", "3.000 50%", "most central share of")
                .doesNotContain("error");
    }

    @Test
    void barsShowSharesForUpToNineCases() throws Exception {
        assertThat(words(charts(List.of(split(1, 3, null))).get(0))).contains("25%", "75%");
        assertThat(charts(block(cases(9), i -> List.of(split(1, 3, null))))).hasSize(1);
        assertThat(charts(block(cases(10), i -> List.of(split(1, 3, null))))).isEmpty();
    }

    @Test
    void aSeriesNamesItsLinesItsBandAndItsParts() throws Exception {
        List<Chart> one =
                charts(rolling(3, i -> List.of(split(1, 3, new Interval(0.9, 2, 7, i == 1 ? "Few rows." : null)))));
        assertThat(one).extracting(Chart::name).containsExactly("rolling-rho", "rolling-rho-by-column");
        assertThat(words(one.get(0))).contains("90% interval (rough)").doesNotContain(": 90%");
        assertThat(words(one.get(1))).contains("part of rho");

        List<Chart> two =
                charts(block(cases(2), n -> rolling(3, i -> List.of(split(1, 3, new Interval(0.9, 2, 7, null))))));
        assertThat(two).extracting(chart -> chart.subjects().size()).containsExactly(6, 3, 3);
        assertThat(words(two.get(0)))
                .contains("n = 1: 90% interval", "n = 2: 90% interval")
                .doesNotContain("rough");
    }
}
