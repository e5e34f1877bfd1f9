package org.outward.eclipse.run;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.eclipse.ScriptFiles;
import org.outward.ide.analysis.Draft;
import org.outward.interpreter.RunRequest;

/** Runs a script as its editor shows it, saved or not: all of it, or up to the caret's line. */
public final class RunHandler extends AbstractHandler {
    private static final String RUN_TO_LINE = "org.outward.eclipse.runToLine";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = chosenInMenu(event)
                .or(() -> Editors.ofScript(HandlerUtil.getActiveEditor(event)))
                .orElse(null);
        Draft draft = editor == null
                ? null
                : ScriptFiles.draftOf(Editors.documentOf(editor)).orElse(null);
        if (editor == null || draft == null) {
            MessageDialog.openInformation(
                    HandlerUtil.getActiveShell(event), "Outward", "Open a .risk file on this computer, then run it.");
            return null;
        }
        RunRequest request = RunRequest.of(draft.path());
        if (event.getCommand().getId().equals(RUN_TO_LINE)) {
            request = request.upToLine(Editors.selectionOf(editor).getEndLine() + 1);
        }
        try {
            editor.getSite().getPage().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new ExecutionException("The Results view cannot be opened.", e);
        }
        Runs.start(new RunJob(draft, request));
        return null;
    }

    /** Opens the script whose context menu this is, so that its results have lines to lead to. */
    private static Optional<ITextEditor> chosenInMenu(ExecutionEvent event) {
        return Optional.ofNullable(HandlerUtil.getActiveMenuSelection(event))
                .filter(IStructuredSelection.class::isInstance)
                .map(selection -> Adapters.adapt(((IStructuredSelection) selection).getFirstElement(), IFile.class))
                .flatMap(ScriptFiles::pathOf)
                .flatMap(Editors::open);
    }
}
