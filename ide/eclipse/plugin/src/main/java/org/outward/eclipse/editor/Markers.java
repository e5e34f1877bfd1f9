package org.outward.eclipse.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.outward.eclipse.Background;
import org.outward.eclipse.ScriptFiles;
import org.outward.ide.analysis.Diagnostic;

/** Marks a script's lines. A file outside the workspace can have no markers, and gets annotations that look the same. */
enum Markers {
    /** What the check finds while the user types. */
    PROBLEMS("org.outward.eclipse.problem"),
    /** What stopped the last run. */
    FAULTS("org.outward.eclipse.fault");

    private static final String ANNOTATION_TYPE = "org.eclipse.ui.workbench.texteditor.";

    private final String markerType;

    Markers(String markerType) {
        this.markerType = markerType;
    }

    /** Replaces the script's markers of this sort. Not for the UI thread, since the workspace may be busy. */
    void show(Path script, List<Diagnostic> diagnostics) throws CoreException {
        for (IFile file : ScriptFiles.workspaceFiles(script)) {
            file.getWorkspace().run(monitor -> mark(file, diagnostics), null, IWorkspace.AVOID_UPDATE, null);
        }
        Background.onUiThread(() -> OpenScript.at(script).stream()
                .flatMap(open -> open.viewers().stream())
                .map(ISourceViewer::getAnnotationModel)
                .distinct()
                .forEach(model -> annotate(model, diagnostics)));
    }

    private void mark(IFile file, List<Diagnostic> diagnostics) throws CoreException {
        if (!file.isAccessible()) {
            return;
        }
        file.deleteMarkers(markerType, false, IResource.DEPTH_ZERO);
        for (Diagnostic diagnostic : diagnostics) {
            file.createMarker(
                    markerType,
                    Map.of(
                            IMarker.SEVERITY, diagnostic.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.MESSAGE, diagnostic.message(),
                            IMarker.LINE_NUMBER, diagnostic.line(),
                            IMarker.CHAR_START, diagnostic.span().offset(),
                            IMarker.CHAR_END, diagnostic.span().end()));
        }
    }

    private void annotate(IAnnotationModel model, List<Diagnostic> diagnostics) {
        if (model instanceof AbstractMarkerAnnotationModel || !(model instanceof IAnnotationModelExtension editable)) {
            return;
        }
        List<Annotation> stale = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof Mark mark && mark.sort == this) {
                stale.add(mark);
            }
        });
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            fresh.put(
                    new Mark(this, diagnostic),
                    new Position(diagnostic.span().offset(), diagnostic.span().length()));
        }
        editable.replaceAnnotations(stale.toArray(Annotation[]::new), fresh);
    }

    private static final class Mark extends Annotation {
        private final Markers sort;

        Mark(Markers sort, Diagnostic diagnostic) {
            super(ANNOTATION_TYPE + (diagnostic.error() ? "error" : "warning"), false, diagnostic.message());
            this.sort = sort;
        }
    }
}
