package org.outward.eclipse.driver;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** A script in its editor. */
record Script(ITextEditor editor) {
    static final String LOAD_CLAIMS = "load data \"data/danish-fire.csv\"";

    static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Outward samples");
    }

    static IFile write(String name, String text) throws CoreException {
        IFile file = project().getFile(name);
        file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
        return file;
    }

    /** Writes a script in the sample project, and opens it with the caret at its end. */
    static Script open(String name, String text) throws Exception {
        IFile file = write(name, text);
        Ui.run(() -> IDE.openEditor(Ui.page(), file));
        Script script = active(name);
        script.placeCaret(text.length());
        return script;
    }

    static Script openOutside(Path file, String text) throws Exception {
        Files.writeString(file, text);
        Ui.run(() ->
                IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        Script script = active(String.valueOf(file.getFileName()));
        script.placeCaret(0);
        return script;
    }

    static Script active(String name) throws InterruptedException {
        Ui.await("the editor of " + name, () -> {
            IEditorPart editor = Ui.page().getActiveEditor();
            return editor != null && editor.getEditorInput().getName().equals(name);
        });
        return new Script((ITextEditor) Ui.get(() -> Ui.page().getActiveEditor()));
    }

    void placeCaret(int offset) throws Exception {
        Desktop.focusWindow();
        Ui.await("the editor to have the keyboard", () -> {
            Ui.page().activate(editor);
            editor.setFocus();
            return widget().isFocusControl();
        });
        Ui.run(() -> editor.selectAndReveal(offset, 0));
    }

    void placeCaretIn(String word) throws Exception {
        placeCaret(text().indexOf(word) + 1);
    }

    void awaitText(String expected) throws InterruptedException {
        Ui.await("the text " + expected, this::text, expected::equals);
    }

    String text() {
        return Ui.get(() -> document().get());
    }

    String selectedText() {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    String caretLine() {
        return widget().getLine(widget().getLineAtOffset(widget().getCaretOffset()));
    }

    /** The editor makes room for a figure by widening the line's last character. */
    boolean hasFigureAfter(String statement) {
        StyleRange last = widget().getStyleRangeAtOffset(text().indexOf(statement) + statement.length() - 1);
        return last != null && last.metrics != null;
    }

    StyledText widget() {
        return (StyledText) editor.getAdapter(Control.class);
    }

    /** The error markers of a script in the workspace, each as "line: message". */
    List<String> markers() throws CoreException {
        List<String> errors = new ArrayList<>();
        IFile file = editor.getEditorInput().getAdapter(IFile.class);
        for (IMarker marker : file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)) {
            if (marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR) {
                errors.add(marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE));
            }
        }
        return errors;
    }

    /** The stretches of text that the editor underlines as errors. */
    List<String> underlined() throws BadLocationException {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<Annotation> annotations = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotations::add);
        List<String> stretches = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (annotation.getType().equals("org.eclipse.ui.workbench.texteditor.error")) {
                Position place = model.getPosition(annotation);
                stretches.add(document().get(place.offset, place.length));
            }
        }
        return stretches;
    }

    private IDocument document() {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }
}
