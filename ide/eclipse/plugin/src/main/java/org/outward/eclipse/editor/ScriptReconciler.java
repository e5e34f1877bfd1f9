package org.outward.eclipse.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;

/** Has the document of an editor checked for as long as the editor shows it. */
public final class ScriptReconciler implements IReconciler, ITextInputListener {
    private @Nullable ISourceViewer viewer;
    private @Nullable OpenScript script;

    @Override
    public void install(ITextViewer textViewer) {
        if (textViewer instanceof ISourceViewer sourceViewer) {
            viewer = sourceViewer;
            sourceViewer.addTextInputListener(this);
            attach(sourceViewer.getDocument());
            Background.onUiThread(ScriptKeys::install);
        }
    }

    @Override
    public void uninstall() {
        detach();
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        detach();
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        attach(after);
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void attach(@Nullable IDocument document) {
        if (viewer != null && document != null) {
            script = OpenScript.attach(document, viewer).orElse(null);
        }
    }

    private void detach() {
        if (viewer != null && script != null) {
            script.detach(viewer);
            script = null;
        }
    }
}
