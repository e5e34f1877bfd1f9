package org.outward.ide.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.outward.ide.run.internal.Protocol;

/** An editor's end of the protocol, joined to a real run process. */
final class ScriptedEditor implements Protocol.Editor {
    final Process process;
    final Protocol.Runner runner;
    final List<Protocol.Shown> results = new CopyOnWriteArrayList<>();
    volatile CompletableFuture<Protocol.Progress> firstProgress = new CompletableFuture<>();
    volatile int run;

    ScriptedEditor() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, RunServer.class.getName())
                .start();
        Launcher<Protocol.Runner> launcher = Launcher.createLauncher(
                this, Protocol.Runner.class, process.getInputStream(), process.getOutputStream());
        runner = launcher.getRemoteProxy();
        launcher.startListening();
    }

    /** Starts a run of unsaved text; with a last line, no report is written. */
    CompletableFuture<Protocol.Ending> start(Path script, String text, Integer lastLine) {
        run++;
        results.clear();
        firstProgress = new CompletableFuture<>();
        return runner.run(new Protocol.Start(run, script.toString(), Map.of(script.toString(), text), lastLine));
    }

    List<Protocol.Label> labelsOf(int line) {
        return results.stream()
                .flatMap(result -> result.labels().stream())
                .filter(label -> label.line() == line)
                .toList();
    }

    @Override
    public void result(Protocol.Shown result) {
        if (result.run() == run) {
            results.add(result);
        }
    }

    @Override
    public void warning(Protocol.Warned warning) {}

    @Override
    public void progress(Protocol.Progress progress) {
        if (progress.run() == run) {
            firstProgress.complete(progress);
        }
    }
}
