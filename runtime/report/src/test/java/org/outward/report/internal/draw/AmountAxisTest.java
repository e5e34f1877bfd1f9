package org.outward.report.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outward.common.Unit;
import org.outward.report.internal.chart.Span;

class AmountAxisTest {
    private static final Unit LOGS = Unit.OWN.then(Unit.Stage.LOG);

    private static Map<Double, String> ticks(Unit unit, double low, double high, double length) {
        return AmountAxis.ticks(Span.of(unit.value(low), unit.value(high)), unit, length, text -> 30);
    }

    @Test
    void ticksAreRoundAmountsAtTheirLogarithms() {
        assertThat(ticks(LOGS, 0.05, 300, 200).values()).containsExactly("0.1", "1", "10", "100");
        assertThat(ticks(LOGS, 0.9, 30, 600).values()).containsExactly("1", "2", "5", "10", "20");
        assertThat(ticks(LOGS, 101, 131, 600).values()).containsExactly("105", "110", "115", "120", "125", "130");
        ticks(LOGS, 0.05, 300, 600)
                .forEach((place, text) ->
                        assertThat(Math.exp(place)).isCloseTo(Double.parseDouble(text), withinPercentage(1e-9)));
    }

    @Test
    void theyFollowLaterStagesAndThinOut() {
        Unit turned = LOGS.then(new Unit.Stage(false, -1, 2)).negated();
        assertThat(ticks(turned, -0.5, -200, 200).values()).containsExactly("-100", "-10", "-1");
        assertThat(ticks(turned, -0.5, -200, 200)).containsEntry(0.5, "-1");
        assertThat(ticks(LOGS, 0.5, 2e6, 140).values()).containsExactly("1", "100", "10,000", "1,000,000");
    }
}
