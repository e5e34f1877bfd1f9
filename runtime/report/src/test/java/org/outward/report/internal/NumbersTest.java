package org.outward.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.10449|3.104",
                "0.018754|0.01875",
                "9.9996|10.00",
                "-0.0|0",
                "1234.5|1235",
                "1234567.8|1,234,568",
                "-12345.2|-12,345",
                "1.23456e-9|1.235e-9",
                "9.99996e-7|1.000e-6",
                "-2.5e15|-2.500e15",
                "NaN|n/a",
                "Infinity|infinity"
            })
    void figuresHaveFourSignificantDigits(double value, String text) {
        assertThat(Numbers.figure(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.05,5%", "0.1,10%", "1,100%", "0.333333333,33.33%", "0.99999,99.999%", "0.07,7%", "0.000001,0.0001%"})
    void percentagesNeverRoundToCertainty(double p, String text) {
        assertThat(Numbers.percent(p)).isEqualTo(text);
    }

    @Test
    void alignedColumnsKeepSmallValuesVisible() {
        double[] column = {120.54, 3.2, 0.00004, -17};
        Function<Double, String> format = Numbers.aligned(column);
        assertThat(Arrays.stream(column).boxed().map(format)).containsExactly("120.54", "3.20", "4.0e-5", "-17.00");
    }

    @Test
    void anyValueReadsBackCloselyOrExactly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-30, 30));
            assertThat(Double.parseDouble(Numbers.figure(value).replace(",", "")))
                    .isCloseTo(value, within(5.001e-4 * Math.abs(value)));
            assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
        }
    }
}
