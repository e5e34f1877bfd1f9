package org.outward.data.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    private static final int CASES = Integer.getInteger("outward.decimals", 50_000);

    /** Whether it gave an answer, which must then be Java's. */
    private static boolean answers(long digits, int exponent) {
        double nearest = Decimals.nearest(digits, exponent);
        String text = digits + "e" + exponent;
        assertThat(nearest).as(text).isIn(Double.parseDouble(text), Double.NaN);
        return !Double.isNaN(nearest);
    }

    @Test
    void alwaysAnswersForFifteenDigits() {
        Random random = new Random(1);
        for (int i = 0; i < CASES; i++) {
            long digits = random.nextLong(1_000_000_000_000_000L) >> random.nextInt(50);
            assertThat(answers(digits, random.nextInt(-22, 23))).isTrue();
        }
    }

    @Test
    void nearlyAlwaysAnswersForLongFractions() {
        Random random = new Random(2);
        int answered = 0;
        for (int i = 0; i < CASES; i++) {
            long digits = random.nextLong(1_000_000_000_000_000_000L) >> random.nextInt(8);
            answered += answers(digits, -random.nextInt(5, 23)) ? 1 : 0;
        }
        assertThat(answered).isGreaterThan(CASES / 100 * 99);
    }

    @Test
    void isNeverWrongHalfwayBetweenTwoDoubles() {
        Random random = new Random(3);
        for (int i = 0; i < CASES; i++) {
            double below = Math.scalb(1 + random.nextDouble(), random.nextInt(-20, 64));
            BigDecimal halfway = new BigDecimal(below)
                    .add(new BigDecimal(Math.ulp(below) / 2))
                    .round(new MathContext(random.nextInt(16, 19)));
            answers(halfway.unscaledValue().longValueExact(), -halfway.scale());
        }
        assertThat(answers((1L << 53) + 1, 0)).isFalse();
        assertThat(answers(1, 23)).isFalse();
    }
}
