package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outward.engine.core.Workers.SERIAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outward.engine.core.Points;
import org.outward.engine.internal.GridDirections;

class SignAnglesTest {
    static Stream<Arguments> grids() {
        double[] around = {0, 120, 240};
        double[] quadrant = {15, 45, 75};
        return Stream.of(
                Arguments.of(Grid.auto(1), around),
                Arguments.of(Grid.regular(4, 8), around),
                Arguments.of(Grid.given(Points.ofRows(new double[][] {{0.5, 0.1}, {-0.1, 0.5}})), around),
                Arguments.of(Grid.auto(1).positive(), quadrant),
                Arguments.of(Grid.given(Points.ofRows(new double[][] {{0.5, 0}, {0.1, 0.5}})), quadrant));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void eachCurveEndsAtTheImageOfItsAngle(Grid grid, double[] degrees) {
        double[] angles = GridDirections.signAngles(grid, 3);
        assertThat(Arrays.stream(angles).map(Math::toDegrees).toArray()).containsExactly(degrees, within(1e-12));
        Quantiles quantiles = Fit.of(Law.t(5).sample(40, 2, 1), new FitSettings(grid, 1, Centre.MEAN), SERIAL)
                .quantiles(Smoothing.xi(2), SERIAL);
        List<Points> curves = quantiles.signCurves(3, SERIAL);
        for (int i = 0; i < 3; i++) {
            double[] edge = {Math.cos(angles[i]), Math.sin(angles[i])};
            assertThat(curves.get(i).row(curves.get(i).size() - 1))
                    .containsExactly(quantiles.at(edge, SERIAL), within(1e-12));
        }
    }
}
