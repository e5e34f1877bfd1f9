package org.outward.ide;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.outward.data.DataFile;
import org.outward.interpreter.DataFiles;
import org.outward.language.DataCatalog.Answer;
import org.outward.language.DataCatalog.Columns;
import org.outward.language.DataRequest;

/** Reads data files in the background, so that nobody who asks about one waits for long. */
final class DataShelf implements AutoCloseable {
    /** A file up to this size is read at once; a larger one is peeked at, and then joins the slow queue. */
    private static final long SMALL_BYTES = 1 << 20;

    /** A file can take several times its size in memory. Beyond this only its column names are learnt. */
    private static final long LARGEST_BYTES = Runtime.getRuntime().maxMemory() / 8;

    /** A workbook is compressed, so it counts as a text file of so many times its size. */
    private static final int WORKBOOK_GROWTH = 4;

    private static final long CACHE_BYTES = Math.min(128L << 20, LARGEST_BYTES);

    /** A line that is being edited asks for nothing, so a reading outlives its last use for a while. */
    private static final Duration KEEP_FINISHED = Duration.ofSeconds(30);

    private static final Duration KEEP_UNFINISHED = Duration.ofSeconds(2);

    private final Map<DataRequest, Reading> readings = new ConcurrentHashMap<>();
    private final DataFiles files = new DataFiles(CACHE_BYTES);
    private final LoadingCache<DataFile, FileFacts> facts =
            CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(FileFacts::of));
    private final ExecutorService quick = Background.threads("Outward data", 2);
    private final ExecutorService slow = Background.threads("Outward large data", 1);
    private final Consumer<Path> onNews;

    /** The consumer is told a file's path whenever more or other things are known of it. */
    DataShelf(Consumer<Path> onNews) {
        this.onNews = onNews;
    }

    /** What is known so far. The first call for a request starts the reading. */
    Reading reading(DataRequest request) {
        Reading reading = readings.computeIfAbsent(request, key -> start(borrowing(key)));
        reading.askedAt = System.nanoTime();
        return reading;
    }

    /** Reads again the files that have changed, and forgets those that are no longer wanted. */
    void refresh(Set<DataRequest> wanted) {
        Map<Path, Stamp> stamps = new HashMap<>();
        Set<Path> changed = new HashSet<>();
        for (Reading reading : List.copyOf(readings.values())) {
            Duration idle = Duration.ofNanos(System.nanoTime() - reading.askedAt);
            Path file = reading.request.file();
            Stamp seen = reading.stamp;
            if (!wanted.contains(reading.request)
                    && idle.compareTo(reading.finished ? KEEP_FINISHED : KEEP_UNFINISHED) > 0) {
                reading.abandoned = true;
                readings.remove(reading.request, reading);
            } else if (!seen.equals(Stamp.NOT_TAKEN) && !seen.equals(stamps.computeIfAbsent(file, Stamp::of))) {
                changed.add(file);
            }
        }
        changed.forEach(this::forget);
    }

    /** Drops all that is known of a file. It is read again when it is next asked for. */
    void forget(Path file) {
        Path canonical = Draft.canonical(file);
        for (Reading reading : readings.values()) {
            if (Draft.canonical(reading.request.file()).equals(canonical)) {
                reading.abandoned = true;
            }
        }
        if (readings.values().removeIf(reading -> reading.abandoned)) {
            onNews.accept(file);
        }
    }

    /** Each keystroke in a list of columns makes a new request, for a table that is known already. */
    private Reading borrowing(DataRequest request) {
        Reading reading = new Reading(request);
        for (Reading other : readings.values()) {
            if (!other.abandoned && other.hasColumnsFor(request)) {
                reading.stamp = other.stamp;
                reading.glimpse = other.glimpse;
                reading.firstNews.countDown();
                if (other.answer instanceof Columns columns) {
                    reading.answer = columns;
                    reading.facts = other.facts;
                    break;
                }
            }
        }
        return reading;
    }

    private Reading start(Reading reading) {
        quick.execute(() -> step(reading, () -> begin(reading)));
        return reading;
    }

    private void begin(Reading reading) {
        Stamp stamp = Stamp.of(reading.request.file());
        if (reading.stamp.equals(Stamp.NOT_TAKEN)) {
            reading.stamp = stamp;
        }
        boolean packed = reading.request.file().toString().matches("(?is).*\\.xls[xm]");
        long bytes = stamp.size() * (packed ? WORKBOOK_GROWTH : 1);
        if (bytes <= SMALL_BYTES) {
            readAll(reading);
            return;
        }
        peek(reading);
        if (bytes <= LARGEST_BYTES) {
            slow.execute(() -> step(reading, () -> readAll(reading)));
        } else {
            reading.finished = true;
        }
    }

    private static void peek(Reading reading) {
        if (!(reading.glimpse instanceof Columns) && DataFiles.peek(reading.request) instanceof Columns columns) {
            reading.glimpse = columns;
        }
    }

    private void readAll(Reading reading) {
        Answer answer = DataFiles.answer(reading.request, () -> {
            DataFile file = files.read(reading.request, () -> reading.abandoned);
            reading.facts = facts.getUnchecked(file);
            return file;
        });
        if (!(answer instanceof Columns)) {
            // The names help to write the option that mends the fault.
            peek(reading);
        }
        reading.answer = answer;
        reading.finished = true;
    }

    private void step(Reading reading, Runnable work) {
        try {
            if (!reading.abandoned) {
                work.run();
                onNews.accept(reading.request.file());
            }
        } catch (CancellationException | OutOfMemoryError givenUp) {
            // Editing goes on with what the peek showed.
            reading.finished = true;
        } finally {
            reading.firstNews.countDown();
        }
    }

    @Override
    public void close() {
        readings.values().forEach(reading -> reading.abandoned = true);
        quick.shutdown();
        slow.shutdown();
    }
}
