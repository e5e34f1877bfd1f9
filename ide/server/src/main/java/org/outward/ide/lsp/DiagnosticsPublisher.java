package org.outward.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.outward.ide.EditorServices;
import org.outward.ide.data.DaemonThreads;

/** Checks scripts on a thread of its own. Keystrokes that come during a check share the next one. */
final class DiagnosticsPublisher implements AutoCloseable {
    private final EditorServices services;
    private final OpenScripts scripts;
    private final Supplier<LanguageClient> client;
    private final ExecutorService thread = DaemonThreads.threads("Outward diagnostics", 1);
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();

    DiagnosticsPublisher(EditorServices services, OpenScripts scripts, Supplier<LanguageClient> client) {
        this.services = services;
        this.scripts = scripts;
        this.client = client;
    }

    /** Checks a script again, and then the other open ones, which may import it. */
    void changed(String uri) {
        schedule(uri);
        scripts.all().stream()
                .map(OpenScript::uri)
                .filter(other -> !other.equals(uri))
                .forEach(this::schedule);
    }

    void outdated(Path path) {
        scripts.all().stream().filter(script -> script.path().equals(path)).forEach(script -> schedule(script.uri()));
    }

    void closed(OpenScript script) {
        thread.execute(() -> {
            services.close(script.path());
            published.remove(script.uri());
            client.get().publishDiagnostics(new PublishDiagnosticsParams(script.uri(), List.of()));
        });
        waiting.remove(script.uri());
        changed(script.uri());
    }

    private void schedule(String uri) {
        if (waiting.add(uri)) {
            thread.execute(() -> {
                waiting.remove(uri);
                scripts.find(uri).ifPresent(this::publish);
            });
        }
    }

    private void publish(OpenScript script) {
        List<Diagnostic> diagnostics = services.diagnostics(scripts.draft(script)).stream()
                .map(diagnostic -> Messages.diagnostic(diagnostic, script.positions(), scripts))
                .toList();
        PublishDiagnosticsParams params = new PublishDiagnosticsParams(script.uri(), diagnostics, script.version());
        if (!params.equals(published.put(script.uri(), params))) {
            client.get().publishDiagnostics(params);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
