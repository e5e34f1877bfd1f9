package org.outward.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

class TwinsTest {
    @ParameterizedTest
    @CsvSource({"1, 1e-14, true", "1e60, 1e-10, true", "1e-60, 1e-10, true", "1, 1e-6, false", "1e-60, 1e-6, false"})
    void onlyAPairWithinRoundingCountsInAnyUnitAndBesideAnOutlier(double unit, double gap, boolean twins) {
        Random random = new Random(1);
        double[][] rows = new double[2000][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[] {unit * random.nextGaussian(), unit * random.nextGaussian()};
        }
        rows[5][0] = 1e12 * unit;
        rows[1700] = new double[] {rows[20][0], rows[20][1] + gap * unit};
        assertThat(Twins.existAmong(Points.ofRows(rows), Cancellation.NEVER)).isEqualTo(twins);
    }
}
