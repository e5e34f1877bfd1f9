package org.outward.eclipse.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.outward.eclipse.Editors;
import org.outward.language.editing.Edit;

/** Changes an editor's text in a way that one Undo takes back. */
final class TextChanges {
    private TextChanges() {}

    /** The edits are in the text's order and do not overlap. A read-only script is left as it is. */
    static void apply(ITextEditor editor, List<Edit> edits) {
        if (edits.isEmpty() || (editor instanceof ITextEditorExtension2 guard && !guard.validateEditorInputState())) {
            return;
        }
        IDocument document = Editors.documentOf(editor);
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                Edit edit = edits.get(i);
                document.replace(edit.span().offset(), edit.span().length(), edit.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            target.endCompoundChange();
        }
    }
}
