package org.outward.ide;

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
import org.outward.language.DataRequest;

/** Keeps the latest analysis of each open script, and notices when something on disk makes it out of date. */
final class Analyses implements AutoCloseable {
    /** Polling needs no help from the editor, and works on network drives, where notifications do not. */
    private static final Duration POLL = Duration.ofMillis(500);

    /** An analysis, and the count of changes when it was begun. */
    private record Entry(Analysis analysis, Set<Path> imports, long changes) {
        boolean dependsOn(Path file) {
            return imports.contains(file)
                    || analysis.requests().stream()
                            .anyMatch(request -> Draft.canonical(request.file()).equals(file));
        }
    }

    private final Map<Path, Entry> latest = new ConcurrentHashMap<>();
    private final Map<Path, Stamp> importStamps = new ConcurrentHashMap<>();
    private final AtomicLong changes = new AtomicLong();
    private final ScheduledExecutorService timer = Background.timer("Outward file watch");
    private final DataShelf shelf = new DataShelf(this::announce);
    private final Consumer<Path> onOutdated;

    /** The consumer is told of each script whose analysis has gone out of date. */
    Analyses(Consumer<Path> onOutdated) {
        this.onOutdated = onOutdated;
        pollLater();
    }

    DataShelf shelf() {
        return shelf;
    }

    Analysis of(Draft draft) {
        long before = changes.get();
        Entry entry = latest.get(draft.path());
        if (entry != null && entry.changes == before && entry.analysis.draft().equals(draft)) {
            return entry.analysis;
        }
        Analysis analysis = Analysis.of(draft, shelf);
        Set<Path> imports = Programs.importedFiles(analysis.program());
        latest.put(draft.path(), new Entry(analysis, imports, before));
        // News that came during the analysis could not know that this script depends on it.
        if (changes.get() != before) {
            timer.execute(() -> onOutdated.accept(draft.path()));
        }
        return analysis;
    }

    void close(Path script) {
        latest.remove(Draft.canonical(script));
    }

    void fileChanged(Path file) {
        shelf.forget(file);
        announce(file);
    }

    private void announce(Path file) {
        changes.incrementAndGet();
        Path canonical = Draft.canonical(file);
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
        shelf.refresh(requests);
        importStamps.keySet().retainAll(imports);
        for (Path file : imports) {
            // A file seen for the first time counts as changed: it may have been, since it was parsed.
            Stamp stamp = Stamp.of(file);
            if (!stamp.equals(importStamps.put(file, stamp))) {
                announce(file);
            }
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        shelf.close();
    }
}
