package org.outward.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.outward.engine.core.Cancellation;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;

/** The steps after the transport ask whether to stop, and a stopped one leaves nothing wrong behind. */
class CancellingTest {
    private static final String[] TREE = {"PlaneGroup", "StableOrder", "Envelope"};

    @Test
    void thePlaneSearchTree() {
        Points data = Law.normal().sample(200, 2, 1);
        assertHeard(data, fit -> workers -> fit.potential(workers).delta(), TREE);
    }

    @Test
    void smoothing() {
        Points data = Law.normal().sample(500, 2, 1);
        assertHeard(
                data,
                fit -> workers -> fit.quantiles(Smoothing.xi(0.5), workers).y(),
                "PlaneBlock",
                "BoxSeries",
                "SoftmaxImages");
        assertHeard(
                Law.normal().sample(100, 4, 1),
                fit -> workers -> fit.quantiles(Smoothing.xi(0.5), workers).y(),
                "BatchSums");
    }

    @Test
    void scoring() {
        Points data = Law.normal().sample(200, 2, 1);
        assertHeard(
                data,
                fit -> {
                    fit.potential(Workers.SERIAL);
                    return workers -> fit.score(Law.normal().sample(5, 2, 2), workers);
                },
                TREE);
    }

    @Test
    void volumes() {
        Points data = Law.normal().sample(40, 3, 1);
        assertHeard(data, fit -> volumes(fit, Smoothing.INTERPOLATION), "PlaneGroup", "Triangulation", "Rays");
        assertHeard(data, fit -> volumes(fit, Smoothing.xi(0.5)), "ImageVolumes");
    }

    private static Function<Workers, Object> volumes(Fit fit, Smoothing smoothing) {
        Quantiles quantiles = fit.quantiles(smoothing, Workers.SERIAL);
        return workers -> quantiles.volumes(new double[] {0.5}, workers);
    }

    /** Cancels a step on a new fit where each of some classes first asks, and then lets it run to its end. */
    private static void assertHeard(Points data, Function<Fit, Function<Workers, Object>> step, String... askers) {
        Map<String, Integer> firstQuestion = new HashMap<>();
        AtomicInteger questions = new AtomicInteger();
        Object expected = step.apply(fit(data)).apply(workers(() -> {
            questions.incrementAndGet();
            if (!firstQuestion.keySet().containsAll(List.of(askers))) {
                firstQuestion.putIfAbsent(asker(), questions.get());
            }
            return false;
        }));
        assertThat(firstQuestion).containsKeys(askers);
        for (int question : firstQuestion.values()) {
            Function<Workers, Object> work = step.apply(fit(data));
            AtomicInteger patience = new AtomicInteger(question);
            assertThatThrownBy(() -> work.apply(workers(() -> patience.decrementAndGet() <= 0)))
                    .isInstanceOf(CancellationException.class);
            assertThat(work.apply(Workers.SERIAL)).isEqualTo(expected);
        }
    }

    private static String asker() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> type != CancellingTest.class && type != Cancellation.class)
                        .findFirst())
                .orElseThrow()
                .getSimpleName();
    }

    private static Fit fit(Points data) {
        return Fit.of(data, Samples.ONE_GRID, Workers.SERIAL);
    }

    private static Workers workers(Cancellation cancellation) {
        return Workers.on(Runnable::run, 1, cancellation);
    }
}
