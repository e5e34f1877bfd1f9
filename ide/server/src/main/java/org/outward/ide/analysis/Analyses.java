package org.outward.ide.analysis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.outward.ide.data.BackgroundReader;
import org.outward.ide.data.DaemonThreads;
import org.outward.ide.data.FileStamp;
import org.outward.language.DataRequest;
import org.outward.language.editing.ScriptPaths;

/** Keeps the latest analysis of each open script, and notices when something on disk makes it out of date. */
public final class Analyses implements AutoCloseable {
    /** Polling needs no help from the editor, and works on network drives, where notifications do not. */
    private static final Duration POLL = Duration.ofMillis(500);

    /** An analysis, and the count of changes when it was begun. */
    private record Entry(Analysis analysis, Set<Path> imports, long changes) {
        boolean dependsOn(Path file) {
            return imports.contains(file)
                    || analysis.requests().stream()
                            .anyMatch(request ->
                                    ScriptPaths.canonical(request.file()).equals(file));
        }
    }

    private final Map<Path, Entry> latest = new ConcurrentHashMap<>();
    private final Map<Path, FileStamp> importStamps = new ConcurrentHashMap<>();
    private final AtomicLong changes = new AtomicLong();
    private final ScheduledExecutorService timer = DaemonThreads.timer("Outward file watch");
    private final BackgroundReader reader = new BackgroundReader(this::announce);
    private final Consumer<Path> onOutdated;

    /** The consumer is told of each script whose analysis has gone out of date. */
    public Analyses(Consumer<Path> onOutdated) {
        this.onOutdated = onOutdated;
        pollLater();
    }

    public BackgroundReader reader() {
        return reader;
    }

    public Analysis of(Draft draft) {
        long before = changes.get();
        Entry entry = latest.get(draft.path());
        if (entry != null && entry.changes == before && entry.analysis.draft().equals(draft)) {
            return entry.analysis;
        }
        Analysis analysis = Analysis.of(draft, reader);
        Set<Path> imports = ScriptPaths.importedFiles(analysis.program());
        latest.put(draft.path(), new Entry(analysis, imports, before));
        // News that came during the analysis could not know that this script depends on it.
        if (changes.get() != before) {
            timer.execute(() -> onOutdated.accept(draft.path()));
        }
        return analysis;
    }

    public void close(Path script) {
        latest.remove(ScriptPaths.canonical(script));
    }

    public void fileChanged(Path file) {
        reader.forget(file);
        announce(file);
    }

    private void announce(Path file) {
        changes.incrementAndGet();
        Path canonical = ScriptPaths.canonical(file);
        latest.forEach((script, entry) -> {
            if (entry.dependsOn(canonical)) {
                timer.execute(() -> onOutdated.accept(script));
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A look that fails is made good by the next.
    private void pollLater() {
        timer.schedule(this::poll, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A periodic task would end for good at its first failure, such as a passing lack of memory. */
    private void poll() {
        try {
            lookForChanges();
        } finally {
            pollLater();
        }
    }

    private void lookForChanges() {
        Set<DataRequest> requests = new HashSet<>();
        Set<Path> imports = new HashSet<>();
        for (Entry entry : latest.values()) {
            requests.addAll(entry.analysis.requests());
            imports.addAll(entry.imports);
        }
        reader.refresh(requests);
        importStamps.keySet().retainAll(imports);
        for (Path file : imports) {
            // A file seen for the first time counts as changed: it may have been, since it was parsed.
            FileStamp stamp = FileStamp.of(file);
            if (!stamp.equals(importStamps.put(file, stamp))) {
                announce(file);
            }
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        reader.close();
    }
}
