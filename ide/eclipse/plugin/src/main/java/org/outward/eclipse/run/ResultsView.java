package org.outward.eclipse.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.eclipse.editor.OpenScript;

/** Shows the latest run's results as they arrive. It is made of plain widgets, so it needs no browser. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.outward.eclipse.results";

    private final Runnable onNews = this::update;
    private final Consumer<IDocument> onEdit = this::updateAfterEdit;
    private final Action cancel = action("Cancel", () -> Runs.latest().ifPresent(RunJob::cancel));
    private final Action openReport =
            action("Open Report", () -> Runs.latest().flatMap(RunJob::report).ifPresent(this::openInBrowser));
    private @Nullable Widgets widgets;
    private @Nullable RunJob shown;

    private record Widgets(Label status, ProgressBar progress, CardList cards) {}

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite header = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 6).numColumns(2).applyTo(header);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        Label status = new Label(header, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        ProgressBar progress = new ProgressBar(header, SWT.HORIZONTAL);
        GridDataFactory.swtDefaults().exclude(true).applyTo(progress);
        widgets = new Widgets(status, progress, new CardList(parent));

        cancel.setImageDescriptor(
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ELCL_STOP));
        for (Action action : List.of(cancel, openReport)) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            getViewSite().getActionBars().getToolBarManager().add(item);
        }
        Runs.addListener(onNews);
        OpenScript.addListener(onEdit);
        update();
    }

    @Override
    public void setFocus() {
        if (widgets != null) {
            widgets.cards().setFocus();
        }
    }

    @Override
    public void dispose() {
        Runs.removeListener(onNews);
        OpenScript.removeListener(onEdit);
        super.dispose();
    }

    private void updateAfterEdit(IDocument edited) {
        if (shown != null && shown.isOf(edited)) {
            update();
        }
    }

    private void update() {
        if (widgets == null || widgets.status().isDisposed()) {
            return;
        }
        RunJob run = Runs.latest().orElse(null);
        // Read before the entries, so that a run shown as finished has all its results.
        RunJob.State state = run == null ? new RunJob.State("", 0, false) : run.state();
        if (run != shown) {
            widgets.cards().clear();
            shown = run;
        }
        if (run != null) {
            widgets.cards().extendTo(run.entries(), line -> goTo(run, line));
        }
        cancel.setEnabled(state.running());
        openReport.setEnabled(run != null && run.report().isPresent());
        widgets.status()
                .setText(
                        run == null
                                ? "Open a .risk file and press Run. Its results appear here."
                                : LegacyActionTools.escapeMnemonics(describe(run, state)));
        widgets.progress().setSelection((int) (100 * state.done()));
        widgets.progress().setVisible(state.running());
        GridDataFactory.swtDefaults().exclude(!state.running()).applyTo(widgets.progress());
        widgets.status().requestLayout();
    }

    private static String describe(RunJob run, RunJob.State state) {
        boolean edited = OpenScript.at(run.draft().path())
                .filter(script -> !script.document().get().equals(run.draft().text()))
                .isPresent();
        return run.draft().path().getFileName() + ": " + state.text() + "."
                + (edited ? " The script has changed since this run." : "")
                + (run.notice().isEmpty() ? "" : "\n" + run.notice());
    }

    /** Follows a statement that edits have moved, by looking for the nearest line that reads as it did. */
    private static void goTo(RunJob run, int line) {
        Editors.open(run.draft().path()).ifPresent(editor -> {
            List<String> then = run.draft().text().lines().toList();
            List<String> now = Editors.documentOf(editor).get().lines().toList();
            String statement = line >= 1 && line <= then.size() ? then.get(line - 1) : "";
            Editors.goToLine(
                    editor,
                    IntStream.rangeClosed(1, now.size())
                            .filter(candidate -> now.get(candidate - 1).equals(statement))
                            .boxed()
                            .min(Comparator.comparingInt(candidate -> Math.abs(candidate - line)))
                            .orElse(line));
        });
    }

    private void openInBrowser(Path report) {
        if (!Program.launch(report.toString())) {
            MessageDialog.openInformation(
                    getSite().getShell(), "Outward", "No web browser was found. The report is this file:\n" + report);
        }
    }

    private static Action action(String name, Runnable work) {
        return new Action(name) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
