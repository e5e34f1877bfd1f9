package org.outward.eclipse.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;
import org.outward.ide.EditorServices;
import org.outward.ide.analysis.Diagnostic;
import org.outward.ide.analysis.Draft;
import org.outward.language.editing.OutlineItem;

/**
 * A script that one or more editors show. A job checks it after each pause in typing and keeps what it found, so that
 * the UI thread has answers at hand and never computes one.
 */
public final class OpenScript implements IDocumentListener {
    private static final int TYPING_PAUSE_MILLIS = 200;
    private static final Map<IDocument, OpenScript> OPEN = new ConcurrentHashMap<>();
    private static final List<Consumer<IDocument>> LISTENERS = new CopyOnWriteArrayList<>();

    private final Path path;
    private final IDocument document;
    private final List<ISourceViewer> viewers = new CopyOnWriteArrayList<>();
    private final Job check = Background.job("Checking an Outward script", this::check);
    private final Consumer<Path> onDiskChange = this::checkIfAbout;
    private volatile Findings findings = new Findings("", List.of(), List.of());
    private boolean watching;

    /** What a check found in a text. */
    record Findings(String text, List<Diagnostic> diagnostics, List<OutlineItem> outline) {}

    private OpenScript(Path path, IDocument document) {
        this.path = path;
        this.document = document;
    }

    static Optional<OpenScript> attach(IDocument document, ISourceViewer viewer) {
        return ScriptFiles.pathOf(document).map(path -> {
            OpenScript script = OPEN.computeIfAbsent(document, key -> new OpenScript(path, document));
            script.viewers.add(viewer);
            document.addDocumentListener(script);
            script.check.schedule();
            return script;
        });
    }

    void detach(ISourceViewer viewer) {
        viewers.remove(viewer);
        if (viewers.isEmpty()) {
            document.removeDocumentListener(this);
            OPEN.remove(document);
            check.schedule();
            checkAll();
        }
    }

    static Optional<OpenScript> of(@Nullable IDocument document) {
        return Optional.ofNullable(document).map(OPEN::get);
    }

    public static Optional<OpenScript> at(Path path) {
        return OPEN.values().stream().filter(script -> script.path.equals(path)).findAny();
    }

    /** A listener hears, on the UI thread, of each document that has been checked. */
    public static void addListener(Consumer<IDocument> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<IDocument> listener) {
        LISTENERS.remove(listener);
    }

    public IDocument document() {
        return document;
    }

    Findings findings() {
        return findings;
    }

    List<ISourceViewer> viewers() {
        return viewers;
    }

    /** Redraws the figures at the ends of the lines. */
    public void updateLineFigures() {
        for (ISourceViewer viewer : viewers) {
            if (viewer instanceof ISourceViewerExtension5 withMinings) {
                withMinings.updateCodeMinings();
            }
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        checkAll();
    }

    /** Any open script may import the one that changed. */
    private static void checkAll() {
        for (OpenScript script : OPEN.values()) {
            script.check.cancel();
            script.check.schedule(TYPING_PAUSE_MILLIS);
        }
    }

    private void checkIfAbout(Path script) {
        if (script.equals(path)) {
            check.schedule();
        }
    }

    private void check(IProgressMonitor monitor) throws CoreException {
        EditorServices services = OutwardPlugin.get().services();
        if (viewers.isEmpty()) {
            release(services);
            return;
        }
        if (!watching) {
            services.addListener(onDiskChange);
            watching = true;
        }
        Draft draft = ScriptFiles.draftOf(document).orElse(null);
        if (draft == null) {
            return;
        }
        Findings found = new Findings(draft.text(), services.diagnostics(draft), services.outline(draft));
        if (monitor.isCanceled()) {
            return;
        }
        Faults.clearIfEdited(draft);
        findings = found;
        Markers.PROBLEMS.show(path, found.diagnostics());
        Background.onUiThread(() -> LISTENERS.forEach(listener -> listener.accept(document)));
    }

    /** Nothing would keep the markers true once the editor is gone, and they may be about text that was not saved. */
    private void release(EditorServices services) throws CoreException {
        services.removeListener(onDiskChange);
        if (at(path).isEmpty()) {
            services.close(path);
            Markers.PROBLEMS.show(path, List.of());
            Faults.clear(path);
        }
    }
}
