package org.outward.eclipse;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Finds and opens editors. For the UI thread. */
public final class Editors {
    private Editors() {}

    /** The part as a text editor, if it is one that shows a script. */
    public static Optional<ITextEditor> ofScript(@Nullable IWorkbenchPart part) {
        return part instanceof ITextEditor editor
                        && editor.getEditorInput() != null
                        && ScriptFiles.isScript(editor.getEditorInput().getName())
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static ITextSelection selectionOf(ITextEditor editor) {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    /** Opens a file, in the workspace or outside it. */
    public static Optional<ITextEditor> open(Path file) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window == null) {
            return Optional.empty();
        }
        try {
            IWorkbenchPart part = IDE.openEditorOnFileStore(
                    window.getActivePage(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
            return Optional.ofNullable(Adapters.adapt(part, ITextEditor.class));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    /** Puts the caret on a line, counted from 1, or on the last one if the script has become shorter. */
    public static void goToLine(ITextEditor editor, int line) {
        IDocument document = documentOf(editor);
        try {
            IRegion region = document.getLineInformation(Math.max(0, Math.min(line, document.getNumberOfLines()) - 1));
            editor.selectAndReveal(region.getOffset(), 0);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether a control has a dark background, so that what is drawn on it needs light colours. */
    public static boolean isDark(Control control) {
        RGB background = control.getBackground().getRGB();
        return background.red + background.green + background.blue < 3 * 128;
    }
}
