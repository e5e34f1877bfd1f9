package org.outward.eclipse.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.outward.report.view.LineLabel;

/** Shows each figure of the latest run at the end of its line, until the script changes. */
public final class LineFigures extends AbstractCodeMiningProvider {
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IDocument document = viewer.getDocument();
        List<ICodeMining> figures = new ArrayList<>();
        Runs.latest()
                .filter(run -> run.isOf(document))
                .filter(run -> run.draft().text().equals(document.get()))
                .ifPresent(run -> labelsByLine(run).forEach((line, label) -> add(figures, document, line, label)));
        return CompletableFuture.completedFuture(figures);
    }

    private void add(List<ICodeMining> figures, IDocument document, int line, String label) {
        try {
            LineEndCodeMining figure = new LineEndCodeMining(document, line - 1, this) {};
            figure.setLabel("   " + label);
            figures.add(figure);
        } catch (BadLocationException e) {
            // The user has just deleted the line, and with any edit all figures go.
            figures.clear();
        }
    }

    private static Map<Integer, String> labelsByLine(RunJob run) {
        Map<Integer, String> labels = new TreeMap<>();
        for (RunJob.Entry entry : run.entries()) {
            if (entry instanceof RunJob.Shown shown) {
                for (LineLabel label : shown.presentation().labels()) {
                    labels.merge(label.origin().mainLine(), label.text(), (first, next) -> first + "; " + next);
                }
            }
        }
        return labels;
    }
}
