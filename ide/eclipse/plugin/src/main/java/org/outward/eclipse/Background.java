package org.outward.eclipse;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Moves work off the UI thread, and its results back. */
public final class Background {
    /** The family of all the plug-in's jobs. */
    public static final String FAMILY = OutwardPlugin.ID;

    private Background() {}

    /** A job that the user does not see, not yet scheduled. */
    public static Job job(String name, ICoreRunnable work) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return FAMILY.equals(family);
            }
        };
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        return job;
    }

    /** Computes a value in a job, then uses it on the UI thread. */
    public static <T> void compute(String name, Supplier<T> work, Consumer<T> use) {
        job(name, monitor -> {
                    T value = work.get();
                    onUiThread(() -> use.accept(value));
                })
                .schedule();
    }

    /** Runs an action on the UI thread soon, unless the workbench is closing. */
    public static void onUiThread(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    action.run();
                }
            });
        }
    }
}
