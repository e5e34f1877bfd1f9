package org.outward.eclipse.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Background;
import org.outward.eclipse.Editors;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;
import org.outward.ide.analysis.Draft;

/** Formats the script in a job, and applies the result unless the user has typed in the meantime. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.ofScript(HandlerUtil.getActiveEditor(event))
                .ifPresent(editor ->
                        ScriptFiles.draftOf(Editors.documentOf(editor)).ifPresent(draft -> format(editor, draft)));
        return null;
    }

    private static void format(ITextEditor editor, Draft draft) {
        Background.compute(
                "Formatting an Outward script",
                () -> OutwardPlugin.get().services().format(draft),
                edits -> {
                    boolean stillOpen = editor.getDocumentProvider() != null;
                    if (stillOpen && Editors.documentOf(editor).get().equals(draft.text())) {
                        TextChanges.apply(editor, edits);
                    }
                });
    }
}
