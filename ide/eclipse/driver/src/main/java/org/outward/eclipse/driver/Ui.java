package org.outward.eclipse.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Lets the driver's thread look at the workbench, and wait for it. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("outward.patience", 120));
    private static final int POLL_MILLIS = 100;

    interface Step {
        void run() throws Exception;
    }

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static <T> T get(Callable<T> question) {
        try {
            return display().syncCall(question::call);
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static void run(Step step) {
        get(() -> {
            step.run();
            return true;
        });
    }

    /** For a step that does not return at once, such as opening a dialog. What it throws goes to Eclipse's log. */
    static void later(Step step) {
        display().asyncExec(() -> run(step));
    }

    /** Asks on the UI thread until the answer is good, and returns that answer. */
    static <T> T await(String what, Callable<T> question, Predicate<T> good) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        T answer = get(question);
        while (!good.test(answer)) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("waited in vain for " + what + "; last seen: " + answer);
            }
            Thread.sleep(POLL_MILLIS);
            answer = get(question);
        }
        return answer;
    }

    static void await(String what, Callable<Boolean> condition) throws InterruptedException {
        await(what, condition, Boolean::booleanValue);
    }

    static <T> T find(String what, Callable<Stream<T>> candidates) throws InterruptedException {
        return await(what, () -> candidates.call().findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    /** Waits until the plug-in has no job left, be it running or due. */
    static void awaitIdleJobs() throws InterruptedException {
        await(
                "the plug-in's jobs to end",
                () -> List.of(Job.getJobManager().find("org.outward.eclipse")),
                List::isEmpty);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void requireEqual(Object expected, Object actual) {
        require(Objects.equals(expected, actual), "expected " + expected + " but found " + actual);
    }

    /** The visible widgets of a type, in all windows. */
    static <T extends Control> Stream<T> all(Class<T> type) {
        return Arrays.stream(display().getShells()).flatMap(shell -> within(shell, type));
    }

    /** The visible widgets of a type in pop-ups and dialogs. */
    static <T extends Control> Stream<T> inPopUps(Class<T> type) {
        return all(type)
                .filter(widget ->
                        widget.getShell() != page().getWorkbenchWindow().getShell());
    }

    static <T extends Control> Stream<T> within(Control root, Class<T> type) {
        return descendants(root)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> descendants(Control control) {
        List<Control> children = control instanceof Composite parent ? List.of(parent.getChildren()) : List.of();
        return Stream.concat(Stream.of(control), children.stream().flatMap(Ui::descendants));
    }
}
