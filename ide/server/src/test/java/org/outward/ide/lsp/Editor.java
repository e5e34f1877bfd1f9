package org.outward.ide.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Plays an editor: starts the real server as a process of its own, and talks to it over standard input and output. */
final class Editor implements LanguageClient, AutoCloseable {
    /** Only ends a test that hangs; nothing is timed against it. */
    private static final long PATIENCE_SECONDS = 60;

    private static final String CAPABILITIES = """
            {"workspace": {"workspaceFolders": true},
             "textDocument": {
               "hover": {"contentFormat": ["markdown"]},
               "rename": {"prepareSupport": true},
               "completion": {"completionItem": {"snippetSupport": true, "documentationFormat": ["markdown"]}}}}
            """;

    final Process process;
    final LanguageServer server;
    final ServerCapabilities capabilities;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final AtomicInteger versions = new AtomicInteger();

    /** An editor that can do everything, with a folder open. */
    static Editor inFolder(Path folder, String... javaOptions) throws IOException {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(CAPABILITIES, ClientCapabilities.class));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "work")));
        params.setInitializationOptions(Map.of("runLenses", true));
        return new Editor(params, javaOptions);
    }

    /** An editor that claims nothing, and has no folder open. */
    static Editor bare(String... javaOptions) throws IOException {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        return new Editor(params, javaOptions);
    }

    private Editor(InitializeParams params, String... javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(javaOptions));
        command.add(OutwardLanguageServer.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this, LanguageServer.class, process.getInputStream(), process.getOutputStream(), threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        capabilities = answer(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Opens a text, in which ¦ marks the cursor, without saving it. */
    Tab open(Path file, String text) {
        return open(file.toUri().toString(), text);
    }

    Tab open(String uri, String text) {
        return new Tab(this, uri, text);
    }

    int nextVersion() {
        return versions.incrementAndGet();
    }

    /** Waits until the last thing published for an address meets a condition. */
    synchronized List<Diagnostic> await(String uri, Predicate<PublishDiagnosticsParams> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!published.containsKey(uri) || !condition.test(published.get(uri))) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new AssertionError("The diagnostics stayed at " + published.get(uri));
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
        return published.get(uri).getDiagnostics();
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
        published.put(params.getUri(), params);
        notifyAll();
    }

    synchronized Set<String> addressesWithDiagnostics() {
        return Set.copyOf(published.keySet());
    }

    int exitStatus() {
        return answer(process.onExit()).exitValue();
    }

    @Override
    public void close() throws IOException {
        try {
            process.getOutputStream().close();
            exitStatus();
        } finally {
            process.destroyForcibly();
            threads.shutdownNow();
        }
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }
}
