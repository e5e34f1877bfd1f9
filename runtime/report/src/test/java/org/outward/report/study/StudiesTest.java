package org.outward.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;
import static org.outward.report.Examples.block;
import static org.outward.report.Examples.repeat;
import static org.outward.report.Examples.rho;
import static org.outward.report.Examples.rolling;
import static org.outward.report.Examples.window;
import static org.outward.report.Examples.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outward.common.Warning;
import org.outward.report.ExamplePlots;
import org.outward.report.Examples;
import org.outward.report.internal.Cells;
import org.outward.report.output.ResultsJson;
import org.outward.report.part.Part;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.Gap;
import org.outward.report.result.Note;
import org.outward.report.result.Notice;
import org.outward.report.result.ParetoPlot;
import org.outward.report.result.RankPlot;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.Study;
import org.outward.report.view.Presentation;

class StudiesTest {

    private static List<String> rows(Result result) {
        Part.Table table = Presentation.of(result).parts().stream()
                .filter(Part.Table.class::isInstance)
                .map(Part.Table.class::cast)
                .findFirst()
                .orElseThrow();
        return Stream.concat(
                        Stream.of(
                                table.columns().stream().map(Part.Column::name).toList()),
                        table.rows().stream())
                .map(row -> String.join("|", row))
                .toList();
    }

    @Test
    void repeatsInsideForEachGiveOneTableWithARowForEachLaw() {
        List<Result> results = block(List.of(with("d", 2), with("d", 3)), d -> {
            List<Result> body = new ArrayList<>();
            for (int law = 0; law < 2; law++) {
                Basis basis = Basis.of(law == 0 ? "normal" : "t 3", Examples.COLUMNS.subList(0, 2 + d), 1000);
                int line = 10 * (law + 1);
                double mean = 1 + d + law / 2.0;
                body.addAll(repeat(
                        3,
                        i -> List.of(
                                new Notice(at(line), "Simulated."),
                                Rho.of(at(line + 1, basis), Rho.Part.ALL, 0, mean + (i - 1) / 10.0),
                                Rho.of(at(line + 2, basis), Rho.Part.TAIL, 0.05, 3 * mean))));
            }
            return body;
        });
        assertThat(results).hasExactlyElementsOfTypes(Notice.class, Notice.class, Study.class);
        assertThat(rows(results.get(2)))
                .containsExactly(
                        "d|data|rows|rho|rho tail 5%",
                        "2|normal|1000|1.000 (0.100)|3.000 (0.000)",
                        "2|t 3|1000|1.500 (0.100)|4.500 (0.000)",
                        "3|normal|1000|2.000 (0.100)|6.000 (0.000)",
                        "3|t 3|1000|2.500 (0.100)|7.500 (0.000)");
    }

    @Test
    void nestedForEachGivesAColumnForEachName() {
        List<Result> results = block(
                List.of(with("a", 1), with("a", 2)),
                a -> block(List.of(with("b", 5), with("b", 6)), b -> List.of(rho(3, 1 + 2 * a + b))));
        assertThat(rows(results.get(0)))
                .containsExactly("a|b|rows|rho", "1|5|517|1.000", "1|6|517|2.000", "2|5|517|3.000", "2|6|517|4.000");
    }

    @Test
    void theSameFigureUnderTwoSettingsIsNeverMerged() {
        List<Result> results = block(List.of(with("d", 2)), d -> List.of(rho(3, 1), rho(5, 2)));
        assertThat(rows(results.get(0))).containsExactly("d|rows|rho, line 3|rho, line 5", "2|517|1.000|2.000");
    }

    @Test
    void aRecipeRunTwiceKeepsBothFigures() {
        List<Result> results = block(List.of(with("d", 2), with("d", 3)), d -> List.of(rho(3, 1 + d), rho(3, 5 + d)));
        assertThat(rows(results.get(0))).endsWith("2|517|1.000|5.000", "3|517|2.000|6.000");
    }

    @Test
    void aLevelThatNoCaseShowsGetsItsOwnColumn() {
        List<Result> results = block(
                List.of(with("n", 10), with("n", 20)), i -> List.of(Rho.of(at(3), Rho.Part.TAIL, 0.1 / (i + 1), 2)));
        assertThat(rows(results.get(0))).containsExactly("n|rows|rho tail|p", "10|517|2.000|10%", "20|517|2.000|5%");
    }

    @Test
    void gapsKeepTheirPlaceAndGiveOneWarningEach() {
        Evi evi = new Evi(at(4), Evi.Method.HILL, 20, false, null, 0.3, null);
        List<Result> results = rolling(
                4,
                List.<List<Result>>of(
                        List.of(Examples.gap(3, "Only 2 rows."), Examples.gap(4, "Only 2 rows.")),
                        List.of(Examples.gap(3, "Only 3 rows."), Examples.gap(4, "Only 3 rows.")),
                        List.of(rho(3, 1), new Gap(Context.of(evi.context().origin()), "k is too large.")),
                        List.of(rho(3, 2), evi))::get);
        assertThat(rows(results.get(0)))
                .containsExactly(
                        "window|rows|rho|evi hill (k 20)",
                        "1980-01 to 1982-12||gap|gap",
                        "1980-02 to 1983-01||gap|gap",
                        "1980-03 to 1983-02|517|1.000|gap",
                        "1980-04 to 1983-03|517|2.000|0.3000");
        assertThat(results.get(0).context().warnings())
                .containsExactly(
                        "In 2 of 4 windows, first for 1980-01 to 1982-12: Only 2 rows.",
                        "For 1980-03 to 1983-02: k is too large. Concerns evi hill (k 20).");
    }

    @Test
    void aBlockOfNothingButGapsSaysSo() {
        List<Result> results = rolling(1, i -> List.of(Examples.gap(2, "Only 2 rows.")));
        assertThat(Examples.text(results)).contains("Could not be computed for 1980-01 to 1982-12.");
        assertThat(results.get(0).context().warnings()).containsExactly("For 1980-01 to 1982-12: Only 2 rows.");
    }

    @Test
    void noticesAndWarningsAreNotRepeatedForEveryWindow() {
        List<Result> results = rolling(
                136,
                i -> List.of(
                        new Note(at(2), "A note."),
                        new Notice(at(3), "Kept " + i + " rows."),
                        rho(4, 1, "X1 is constant.", "X2 is constant.")));
        assertThat(Examples.text(results))
                .containsOnlyOnce("A note.")
                .containsOnlyOnce("Kept")
                .contains("135 other windows");
        assertThat(results.get(2).context().warnings())
                .containsExactly("In all 136 windows: X1 is constant.", "In all 136 windows: X2 is constant.");
    }

    @Test
    void warningsAreMergedByTheirKindAndNotByTheirLooks() {
        List<Result> results = rolling(3, i -> {
            List<Warning> warnings = List.of(
                    new Warning("constant X" + i / 2, "X" + i / 2 + " is constant."),
                    new Warning("few", "Only " + List.of("one", "two", "six").get(i) + " left."));
            return List.of(
                    Rho.of(new Context(at(2).origin(), at(2).basis(), Warning.texts(warnings)), Rho.Part.ALL, 0, 1));
        });
        assertThat(results.get(0).context().warnings())
                .containsExactly(
                        "In 2 of 3 windows, first for 1980-01 to 1982-12: X0 is constant.",
                        "In all 3 windows, first for 1980-01 to 1982-12: Only one left.",
                        "For 1980-03 to 1983-02: X1 is constant.");
    }

    @Test
    void onlyEqualEstimatorsShareAColumn() {
        BiFunction<Evi.Tuning, Boolean, List<String>> against = (tuning, automatic) -> rows(block(
                        List.of(with("k", 10), with("k", 20)),
                        i -> List.of(
                                new Evi(
                                        at(2, Basis.of("a", List.of("A"), 99)),
                                        Evi.Method.RIDGE,
                                        10 + 10 * i,
                                        false,
                                        1.0,
                                        0.5,
                                        null),
                                new Evi(
                                        at(4, Basis.of("b", List.of("A"), 99)),
                                        Evi.Method.RIDGE,
                                        10 + 10 * i,
                                        automatic,
                                        1.0,
                                        0.7,
                                        null,
                                        tuning)))
                .get(0));
        assertThat(against.apply(Evi.Tuning.DEFAULT, false))
                .startsWith("k|data|rows|evi ridge", "10|a|99|0.5000", "10|b|99|0.7000");
        assertThat(against.apply(Evi.Tuning.DEFAULT, true))
                .startsWith(
                        "k|data|rows|evi ridge, line 2|evi ridge, line 4|k", "10|a|99|0.5000||", "10|b|99||0.7000|10");
        assertThat(against.apply(new Evi.Tuning(1.0, false, -1, null), false))
                .startsWith("k|data|rows|evi ridge, line 2|evi ridge, line 4|tau");
        assertThat(against.apply(new Evi.Tuning(null, true, -2, null), false))
                .startsWith("k|data|rows|evi ridge|evi ridge (tau local, second order -2)");
    }

    @Test
    void aTuningThatNoCaseShowsGetsItsOwnColumn() {
        List<Result> results = block(
                List.of(with("n", 1), with("n", 2)),
                i -> List.of(new Evi(
                        at(2), Evi.Method.LS, 20, false, null, 0.5, null, new Evi.Tuning(null, false, -1 - i, null))));
        assertThat(rows(results.get(0)))
                .containsExactly("n|rows|evi ls (k 20)|second order", "1|517|0.5000|-1", "2|517|0.5000|-2");
    }

    @Test
    void windowsOfVeryDifferentSizesGetAWarning() {
        IntFunction<List<String>> warnings = most -> rolling(
                        2,
                        i -> List.of(Rho.of(
                                at(2, Basis.of("", List.of("A"), i == 0 ? 100 : most)), Rho.Part.ALL, 0, 1)))
                .get(0)
                .context()
                .warnings();
        assertThat(warnings.apply(149)).isEmpty();
        assertThat(warnings.apply(150)).singleElement().asString().contains("from 100 to 150 rows");
    }

    @Test
    void aPlotThatIsTheSameInEveryCaseStandsOnce() {
        List<Case.With> cases = List.of(with("k", 1), with("k", 2));
        assertThat(block(cases, i -> List.of(new ExamplePlots(50, 2, 1, 1).ranks())))
                .singleElement()
                .isInstanceOf(RankPlot.class);
        assertThat(block(cases, i -> List.of(new ExamplePlots(50, 2, 1, i).ranks())))
                .singleElement()
                .isInstanceOf(Study.class);
    }

    @Test
    void blocksNestInAnyOrderAndLoseNoFigure() {
        Map<String, Function<Supplier<List<Result>>, List<Result>>> blocks = Map.of(
                "rolling", body -> rolling(2, i -> body.get()),
                "compare", body -> block(List.of(window(false, 0), window(false, 5)), i -> body.get()),
                "for each", body -> block(List.of(with("d", 2), with("d", 3)), i -> body.get()),
                "repeat", body -> repeat(2, i -> body.get()));
        Random random = new Random(1);
        Supplier<List<Result>> body =
                () -> List.of(rho(5, random.nextDouble()), new ExamplePlots(20, 2, 1, random.nextLong()).pareto());
        for (String outer : blocks.keySet()) {
            for (String middle : blocks.keySet()) {
                for (String inner : blocks.keySet()) {
                    List<Result> results = blocks.get(outer)
                            .apply(() -> blocks.get(middle)
                                    .apply(() -> blocks.get(inner).apply(body)));
                    int repeats = Collections.frequency(List.of(outer, middle, inner), "repeat");
                    List<Study.Cell> figures = Cells.of(results.get(0));
                    assertThat(figures).as("%s, %s, %s", outer, middle, inner).hasSize(8 >> repeats);
                    assertThat(figures)
                            .allMatch(cell ->
                                    (cell.result() instanceof Averaged mean ? mean.times() : 1) == 1 << repeats);
                    assertThat(Cells.of(results.get(1))).hasSize(8);
                    assertThat(Examples.text(results)).contains("rho", "Pareto");
                    assertThat(ResultsJson.of(Examples.run(results))).contains("pareto-qq.png");
                }
            }
        }
    }

    @Test
    void whatAnInnerBlockGivesInEveryOuterCaseStandsOnceWithItsOwnCases() {
        List<Result> results = block(
                List.of(with("a", 1), with("a", 2)),
                a -> block(List.of(with("b", 5), with("b", 6)), b -> List.of(new Note(at(3), "Note " + b))));
        assertThat(Cells.of(results))
                .extracting(Study.Cell::cases)
                .containsExactly(List.of(with("b", 5)), List.of(with("b", 6)));
    }

    @Test
    void aFigureAndItsChartFromOneLineStayApart() {
        ParetoPlot chart = new ExamplePlots(20, 2, 1, 1).pareto();
        List<Result> results = block(
                List.of(window(false, 0), window(false, 1)),
                w -> w == 0
                        ? List.of(Examples.gap(1, "Few."))
                        : block(
                                List.of(with("p", 1), with("p", 2)),
                                p -> repeat(2, i -> List.of(rho(1, 1 + p), chart))));
        assertThat(rows(results.get(0)))
                .containsExactly(
                        "window|p|rows|rho",
                        "1980-01 to 1982-12|||gap",
                        "1980-02 to 1983-01|1|517|1.000 (0.000)",
                        "1980-02 to 1983-01|2|517|2.000 (0.000)");
        assertThat(Cells.of(results.get(1))).extracting(Study.Cell::result).containsExactly(chart);
    }
}
