package org.outward.eclipse.driver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** Samples the UI thread's stack, to catch it in work that belongs in the background. */
final class UiThreadWatch {
    private static final int SAMPLE_MILLIS = 20;
    private static final Pattern HEAVY = Pattern.compile("org\\.outward\\.("
            + "engine\\..*|data\\..*|language\\.loading\\..*|interpreter\\.(Session|StarterScript)\\..*"
            + "|report\\.view\\.Chart\\.png|ide\\.EditorServices\\.(?!colours|<clinit>).*)");

    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger samples = new AtomicInteger();
    private volatile List<StackTraceElement> caught = List.of();

    private UiThreadWatch() {}

    @SuppressWarnings("FutureReturnValueIgnored") // A sampler that died shows as too few samples.
    static UiThreadWatch start() {
        UiThreadWatch watch = new UiThreadWatch();
        Thread uiThread = Ui.display().getThread();
        watch.sampler.scheduleWithFixedDelay(() -> watch.sample(uiThread), 0, SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
        return watch;
    }

    void verify() {
        sampler.shutdown();
        Ui.require(samples.get() > 100, "the UI thread was sampled only " + samples + " times");
        Ui.require(caught.isEmpty(), "the UI thread was caught at " + caught);
    }

    private void sample(Thread uiThread) {
        List<StackTraceElement> stack = Arrays.asList(uiThread.getStackTrace());
        if (stack.stream()
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .anyMatch(HEAVY.asMatchPredicate())) {
            caught = stack;
        }
        samples.incrementAndGet();
    }
}
