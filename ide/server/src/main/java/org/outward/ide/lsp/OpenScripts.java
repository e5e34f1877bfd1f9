package org.outward.ide.lsp;

import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;
import org.outward.ide.analysis.Draft;
import org.outward.ide.analysis.Place;

/**
 * The workspace, without Xtext's builder and index. A script names all that it depends on, so each open one is checked
 * by itself, and a folder costs nothing however large it is.
 */
@Singleton
final class OpenScripts extends WorkspaceManager {
    private final Map<String, OpenScript> scripts = new ConcurrentHashMap<>();
    private final AtomicInteger untitled = new AtomicInteger();

    @Override
    public void initialize(
            @Nullable URI folder, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
        initialize(folder == null ? List.of() : List.of(new WorkspaceFolder(folder.toString(), "")), issues, cancel);
    }

    @Override
    protected void refreshWorkspaceConfig(CancelIndicator cancel) {
        // There are no projects to build.
    }

    List<Path> folders() {
        return getWorkspaceFolders().stream()
                .flatMap(folder -> Uris.file(folder.getUri()).stream())
                .toList();
    }

    void open(TextDocumentItem item) {
        Path path = Uris.file(item.getUri()).orElseGet(this::untitledPath);
        scripts.put(item.getUri(), new OpenScript(item.getUri(), path, item.getVersion(), item.getText()));
    }

    /** A text that is no file stands in the first folder, so that the names in it start from there. */
    private Path untitledPath() {
        Path folder = folders().stream().findFirst().orElse(Path.of(""));
        return folder.resolve("(untitled " + untitled.incrementAndGet() + ").risk")
                .toAbsolutePath()
                .normalize();
    }

    void change(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        scripts.computeIfPresent(document.getUri(), (uri, script) -> {
            OpenScript changed = script;
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                changed = changed.changed(
                        Objects.requireNonNullElse(document.getVersion(), script.version() + 1), change);
            }
            return changed;
        });
    }

    Optional<OpenScript> close(String uri) {
        return Optional.ofNullable(scripts.remove(uri));
    }

    Optional<OpenScript> find(String uri) {
        return Optional.ofNullable(scripts.get(uri));
    }

    Optional<OpenScript> find(Path path) {
        return scripts.values().stream()
                .filter(script -> script.path().equals(path))
                .findFirst();
    }

    Collection<OpenScript> all() {
        return scripts.values();
    }

    Draft draft(OpenScript script) {
        Map<Path, String> texts = new HashMap<>();
        scripts.values().forEach(other -> texts.put(other.path(), other.text()));
        return new Draft(script.path(), script.text(), texts);
    }

    /** An open script keeps the editor's own spelling of its address, or the editor would take it for another file. */
    String uri(Path path) {
        return find(path).map(OpenScript::uri).orElseGet(() -> path.toUri().toString());
    }

    Location location(Place place) {
        return new Location(uri(place.file()), new Positions(place.text()).range(place.span()));
    }
}
