package org.outward.eclipse.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.eclipse.editor.OpenScript;

/** The latest run, which is the only one shown. A new run stops the one before it. */
final class Runs {
    private static final int REDRAW_MILLIS = 100;
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final AtomicBoolean REDRAW_DUE = new AtomicBoolean();
    private static volatile @Nullable RunJob latest;

    private Runs() {}

    static Optional<RunJob> latest() {
        return Optional.ofNullable(latest);
    }

    static void start(RunJob job) {
        Optional<RunJob> before = latest();
        before.ifPresent(RunJob::cancel);
        latest = job;
        job.schedule();
        before.ifPresent(Runs::updateLineFigures);
        LISTENERS.forEach(Runnable::run);
    }

    /** A listener is called on the UI thread when the latest run has news. */
    static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    /** Any thread may call this as often as it likes: the news of a tenth of a second is told at once. */
    static void changed() {
        if (!REDRAW_DUE.getAndSet(true)) {
            Background.onUiThread(() -> Display.getCurrent().timerExec(REDRAW_MILLIS, () -> {
                REDRAW_DUE.set(false);
                LISTENERS.forEach(Runnable::run);
            }));
        }
    }

    static void updateLineFigures(RunJob job) {
        Background.onUiThread(() -> OpenScript.at(job.draft().path()).ifPresent(OpenScript::updateLineFigures));
    }
}
