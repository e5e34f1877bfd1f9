package org.outward.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.outward.report.Examples.at;
import static org.outward.report.Examples.repeat;
import static org.outward.report.Examples.rho;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outward.report.ExamplePlots;
import org.outward.report.Examples;
import org.outward.report.internal.Cells;
import org.outward.report.result.Averaged;
import org.outward.report.result.Basis;
import org.outward.report.result.Evi;
import org.outward.report.result.EviErrorPlot;
import org.outward.report.result.EviPlot;
import org.outward.report.result.ExtremesPlot;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.Summary;

class ReplicationsTest {

    @Test
    void aFigureBecomesItsMeanAndSdWithoutCancellation() {
        double[] values = {2, 4, 4, 4, 5, 5, 7, 9};
        Averaged mean =
                (Averaged) repeat(8, i -> List.of(rho(2, 1e9 + values[i]))).get(0);
        assertThat(mean.mean().value()).isCloseTo(1e9 + 5, within(1e-6));
        assertThat(mean.sd()).isCloseTo(Math.sqrt(32 / 7.0), within(1e-6));
        assertThat(mean.times()).isEqualTo(8);
    }

    @Test
    void nestedRepeatsArePooled() {
        Averaged mean = (Averaged) repeat(2, a -> repeat(3, b -> List.of(rho(2, 1 + 3 * a + b))))
                .get(0);
        assertThat(mean.mean().value()).isEqualTo(3.5);
        assertThat(mean.sd()).isCloseTo(Math.sqrt(3.5), within(1e-14));
        assertThat(mean.times()).isEqualTo(6);
    }

    @Test
    void intervalsAndPartsAreAveragedToo() {
        Averaged mean = (Averaged) repeat(
                        2,
                        i -> List.of(new Rho(
                                at(2),
                                Rho.Part.ALL,
                                0,
                                6 + 6 * i,
                                5.0 + i,
                                new Interval(0.9, i, 20 + i, null),
                                List.of(1.0 + i, 2.0 + 2 * i, 3.0 + 3 * i))))
                .get(0);
        assertThat(mean.mean())
                .isEqualTo(new Rho(
                        at(2), Rho.Part.ALL, 0, 9, 5.5, new Interval(0.9, 0.5, 20.5, null), List.of(1.5, 3.0, 4.5)));
    }

    @Test
    void theOrderOfArrivalChangesNoBit() {
        double[] values = new Random(1).doubles(500).toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 500).boxed().toList());
        Collections.shuffle(order, new Random(2));
        Replications shuffled = new Replications(500);
        order.parallelStream().forEach(i -> shuffled.add(i, List.of(rho(2, values[i]))));
        assertThat(shuffled.results()).isEqualTo(repeat(500, i -> List.of(rho(2, values[i]))));
    }

    @Test
    void aMissingOrRepeatedReplicationIsRefused() {
        Replications replications = new Replications(2);
        replications.add(1, List.of());
        assertThatThrownBy(() -> replications.add(1, List.of())).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(replications::results).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void gapsAreLeftOutOfTheMeanWithAWarning() {
        Averaged mean = (Averaged) repeat(3, i -> List.of(i == 0 ? new Gap(at(2), "Too few rows.") : rho(2, i)))
                .get(0);
        assertThat(mean.mean().value()).isEqualTo(1.5);
        assertThat(mean.times()).isEqualTo(2);
        assertThat(mean.context().warnings())
                .containsExactly("For replication 1: Too few rows. Such replications are left out.");
    }

    @Test
    void eviPathsAreAveragedAtTheKThatAllReplicationsHave() {
        List<EviPlot> plots = List.of(path(0.2, 0.5, 9), path(0.4, 0.5));
        EviErrorPlot plot = (EviErrorPlot) repeat(2, i -> List.of(plots.get(i))).get(0);
        assertThat(plot.k()).containsExactly(1, 2);
        assertThat(plot.ridge().mean()).containsExactly(new double[] {0.3, 0.5}, within(1e-15));
        assertThat(plot.ridge().spread()).containsExactly(new double[] {0.1, 0}, within(1e-15));
        assertThat(plot.trueIndex()).isEqualTo(0.25);
    }

    @Test
    void ofOtherResultsOnlyTheFirstFewAreKeptAndThatIsSaid() {
        List<Result> results = repeat(1000, i -> List.of(new ExamplePlots(10, 2, 1, i).pareto()));
        assertThat(Cells.of(results)).hasSize(4);
        assertThat(Examples.text(results)).contains("Only the first 4 of 1000 replications");
    }

    private static EviPlot path(double... values) {
        return new EviPlot(at(2), IntStream.rangeClosed(1, values.length).toArray(), values, values, values, 0, 0.25);
    }

    @Test
    void theRowsAndTheDetailsAreAveragedAndOneRoughIntervalMakesTheMeanRough() {
        Averaged mean = (Averaged) repeat(
                        2,
                        i -> List.of(new Evi(
                                at(2, new Basis("", List.of("A"), 100 + 20 * i, 4 * i, null, null)),
                                Evi.Method.RIDGE,
                                10 + 4 * i,
                                true,
                                1.0 + i,
                                0.5,
                                new Interval(0.9, 0, 1, i == 0 ? "Few." : null))))
                .get(0);
        assertThat(mean.mean())
                .usingRecursiveComparison()
                .ignoringFields("context")
                .isEqualTo(new Evi(at(2), Evi.Method.RIDGE, 12, true, 1.5, 0.5, new Interval(0.9, 0, 1, "Few.")));
        assertThat(mean.context().basis()).isEqualTo(new Basis("", List.of("A"), 110, 2, null, null));
        assertThat(mean.context().warnings())
                .containsExactly("The replications used from 100 to 120 rows; the number shown is their mean.");
    }

    @Test
    void theSdOfOneValueDoesNotSpoilAnOuterMean() {
        Averaged mean = (Averaged) repeat(2, a -> repeat(1, b -> List.of(rho(2, 2 * a))))
                .get(0);
        assertThat(mean.sd()).isCloseTo(Math.sqrt(2), within(1e-15));
    }

    @Test
    void aResultThatNoReplicationChangesStandsOnce() {
        assertThat(repeat(3, i -> List.of(new ExamplePlots(50, 2, 1, 1).extremes())))
                .singleElement()
                .isInstanceOf(ExtremesPlot.class);
    }

    @Test
    void nestedRepeatsPoolTheSpreadOfPaths() {
        // The values 0 to 5 have a mean squared deviation of 35 / 12.
        EviErrorPlot plot = (EviErrorPlot) repeat(2, a -> repeat(3, b -> List.of(path(3 * a + b))))
                .get(0);
        assertThat(plot.hill().spread()).containsExactly(new double[] {Math.sqrt(35 / 12.0)}, within(1e-14));
        assertThat(plot.times()).isEqualTo(6);
    }

    @Test
    void listsThatDifferInOneCellAreAllKept() {
        List<Result> results =
                repeat(2, i -> List.of(new Summary(at(2), List.of(new Summary.Column("A", 1, 2, 3, 4, 5, 6 + i)))));
        assertThat(Examples.oneLine(results))
                .containsSubsequence("A 1 2 3.000 4.000 5.000 6.000", "A 1 2 3.000 4.000 5.000 7.000");
    }
}
