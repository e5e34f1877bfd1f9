package org.outward.engine.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;

class BalanceTest {
    private final Random random = new Random(4);

    @Test
    void turningKeepsEveryInnerProduct() {
        Points rows = Shape.TRENDING.draw(200, 4, random);
        Points grid = Shape.grid(50, 4, 0, random);
        double[] x = rows.toRowMajor();
        double[] u = grid.toRowMajor();
        assertThat(Balance.apply(x, u, 4, Cancellation.NEVER).reach()[3]).isLessThan(0.1);
        double[][] before = Oracle.gains(grid, rows);
        double[][] after = Oracle.gains(Points.ofRowMajor(u, 4), Points.ofRowMajor(x, 4));
        for (int j = 0; j < grid.size(); j++) {
            assertThat(after[j]).containsExactly(before[j], within(1e-13));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "CAUCHY", "ONE_OUTLIER", "TWO_FAR_CLUSTERS", "ALL_ROWS_EQUAL"})
    void cloudsThatAreRoundInTheirPartsStayAsTheyAre(Shape shape) {
        Points rows = shape.draw(500, 3, random);
        double[] x = rows.toRowMajor();
        Balance.apply(x, Shape.grid(500, 3, 0, random).toRowMajor(), 3, Cancellation.NEVER);
        assertThat(x).isEqualTo(rows.toRowMajor());
    }
}
