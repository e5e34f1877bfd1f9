package org.outward.ide.data;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.outward.interpreter.DataFiles;
import org.outward.language.DataCatalog.Answer;
import org.outward.language.DataCatalog.Columns;
import org.outward.language.DataCatalog.NotKnown;
import org.outward.language.DataRequest;

/** One version of a data file as one request reads it. A background thread fills it in: first a peek, then all. */
public final class KnownFile {
    final DataRequest request;
    final long startedAt = System.nanoTime();

    volatile long askedAt = startedAt;
    volatile FileStamp stamp = FileStamp.NOT_TAKEN;
    volatile boolean abandoned;

    /** Columns whose names are right, but whose kinds are a guess from the first rows. */
    volatile Answer glimpse = new NotKnown();

    /** What {@code outward check} is told. */
    volatile Answer answer = new NotKnown();

    volatile @Nullable FileFacts facts;

    /** Opens once a small file is read, or a large one peeked at. */
    final CountDownLatch firstNews = new CountDownLatch(1);

    volatile boolean finished;

    KnownFile(DataRequest request) {
        this.request = request;
    }

    public Answer answer() {
        return answer;
    }

    public Answer glimpse() {
        return glimpse;
    }

    /** Waits for the first news, until this is so old or the nanosecond clock reaches a deadline. */
    public void await(Duration age, long deadline) {
        try {
            long now = System.nanoTime();
            long left = Math.min(startedAt + age.toNanos() - now, deadline - now);
            firstNews.await(left, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether this has found the columns of the same table as another request, which may choose other ones. */
    boolean hasColumnsFor(DataRequest other) {
        return (answer instanceof Columns || glimpse instanceof Columns) && DataFiles.isSameTable(request, other);
    }
}
