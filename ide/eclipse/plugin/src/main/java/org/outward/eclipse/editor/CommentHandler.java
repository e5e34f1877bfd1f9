package org.outward.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;

/** Turns the selected lines into comments, or back if all of them are comments. Blank lines stay as they are. */
public final class CommentHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor =
                Editors.ofScript(HandlerUtil.getActiveEditor(event)).orElse(null);
        if (editor != null) {
            try {
                TextChanges.apply(editor, toggle(Editors.documentOf(editor), Editors.selectionOf(editor)));
            } catch (BadLocationException e) {
                throw new ExecutionException("The selection lies outside the script.", e);
            }
        }
        return null;
    }

    private static List<Edit> toggle(IDocument document, ITextSelection selection) throws BadLocationException {
        List<Edit> additions = new ArrayList<>();
        List<Edit> removals = new ArrayList<>();
        for (int line = selection.getStartLine(); line <= selection.getEndLine(); line++) {
            IRegion region = document.getLineInformation(line);
            String text = document.get(region.getOffset(), region.getLength()).stripLeading();
            int start = region.getOffset() + region.getLength() - text.length();
            if (!text.isEmpty()) {
                additions.add(new Edit(new Span(start, 0), "# "));
            }
            if (text.startsWith("#")) {
                removals.add(new Edit(new Span(start, text.startsWith("# ") ? 2 : 1), ""));
            }
        }
        return removals.size() == additions.size() ? removals : additions;
    }
}
