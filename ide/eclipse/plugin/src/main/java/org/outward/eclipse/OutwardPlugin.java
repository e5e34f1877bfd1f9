package org.outward.eclipse;

import java.util.Objects;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.outward.ide.EditorServices;
import org.outward.interpreter.Session;

/** Owns what all editors and runs share. Each part is made on first use, which is never on the UI thread. */
public final class OutwardPlugin extends Plugin {
    public static final String ID = "org.outward.eclipse";

    private static volatile @Nullable OutwardPlugin instance;

    private @Nullable EditorServices services;
    private @Nullable Session session;

    public static OutwardPlugin get() {
        return Objects.requireNonNull(instance, "The Outward plug-in has not been started.");
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        instance = this;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        Job.getJobManager().cancel(Background.FAMILY);
        Job.getJobManager().join(Background.FAMILY, null);
        closeParts();
        super.stop(context);
    }

    public synchronized EditorServices services() {
        if (services == null) {
            services = new EditorServices();
        }
        return services;
    }

    /** One session serves every run, so that data and fits are kept from one to the next. */
    public synchronized Session session() {
        if (session == null) {
            session = new Session();
        }
        return session;
    }

    private synchronized void closeParts() {
        if (services != null) {
            services.close();
        }
        if (session != null) {
            session.close();
        }
    }
}
