package org.outward.ide.run;

import com.google.common.util.concurrent.MoreExecutors;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataException;
import org.outward.ide.run.internal.Protocol;
import org.outward.interpreter.RunListener;
import org.outward.interpreter.RunRequest;
import org.outward.interpreter.Session;
import org.outward.interpreter.StarterScript;

/** Answers an editor: one run at a time, all in one session, which keeps data and fits between them. */
final class Runs implements Protocol.Runner, AutoCloseable {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(2);
    private static final String REHEARSAL = """
            simulate t 3 dimension 2 rows 300
            set grid auto 2
            measure rho tail 0.1
            evi ridge 30
            """;

    private final Session session = new Session();
    private final ExecutorService running = Executors.newSingleThreadExecutor();
    private final ExecutorService drawing = Executors.newSingleThreadExecutor();
    private final ExecutorService writing = Executors.newSingleThreadExecutor();
    private Protocol.@Nullable Editor editor;
    private volatile @Nullable EditorRun latest;

    void connect(Protocol.Editor connected) {
        editor = connected;
    }

    /** Loads the parser and the engine while the user is still typing. It gives way to the first real run. */
    void warmUp() {
        Path script = Path.of("rehearsal.risk").toAbsolutePath();
        RunRequest request = RunRequest.of(script)
                .withUnsavedTexts(Map.of(script, REHEARSAL))
                .withOutputFolder(null);
        running.execute(() -> session.run(request, RunListener.SILENT, () -> latest != null));
    }

    @Override
    public CompletableFuture<Protocol.Ending> run(Protocol.Start start) {
        cancelLatest();
        EditorRun run = new EditorRun(start, Objects.requireNonNull(editor));
        latest = run;
        return CompletableFuture.supplyAsync(() -> run.in(session), running);
    }

    @Override
    public void cancel(Protocol.Cancel cancel) {
        EditorRun run = latest;
        if (run != null && run.number() == cancel.run()) {
            run.cancel();
        }
    }

    @Override
    public CompletableFuture<Protocol.Image> chart(Protocol.ChartChoice choice) {
        return CompletableFuture.supplyAsync(() -> draw(choice), drawing);
    }

    private Protocol.Image draw(Protocol.ChartChoice choice) {
        EditorRun run = latest;
        return run != null && run.number() == choice.run()
                ? run.draw(choice.chart(), choice.dark())
                : new Protocol.Image(null, "Run the script again to see this chart.");
    }

    @Override
    public CompletableFuture<Protocol.Starter> starter(Protocol.DataPath data) {
        return CompletableFuture.supplyAsync(() -> writeStarter(data.path()), writing);
    }

    private static Protocol.Starter writeStarter(String data) {
        try {
            return new Protocol.Starter(StarterScript.write(Path.of(data)).toString(), null);
        } catch (DataException fault) {
            return new Protocol.Starter(null, (fault.getMessage() + " " + fault.fix()).strip());
        } catch (IOException unwritten) {
            String reason = unwritten instanceof FileSystemException
                    ? "Copy the file to a folder that you may write in."
                    : "The reason: " + unwritten.getMessage() + ".";
            return new Protocol.Starter(null, "No script can be written beside this file. " + reason);
        }
    }

    private void cancelLatest() {
        EditorRun run = latest;
        if (run != null) {
            run.cancel();
        }
    }

    /** Gives a run a moment to stop in good order, so that it leaves no half-written files. */
    @Override
    public void close() {
        cancelLatest();
        drawing.shutdownNow();
        writing.shutdown();
        MoreExecutors.shutdownAndAwaitTermination(running, TIME_TO_STOP);
        session.close();
    }
}
