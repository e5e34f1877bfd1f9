package org.outward.eclipse.run;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of cards that is as wide as the view and scrolls downwards. */
final class CardList {
    private static final int SCROLL_STEP = 24;
    private static final int CARDS_AT_ONCE = 20;

    private final ScrolledComposite scroller;
    private final Composite column;
    private int count;

    CardList(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        column = new Composite(scroller, SWT.NONE);
        column.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        column.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 14).applyTo(column);
        scroller.setContent(column);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setAlwaysShowScrollBars(true);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        scroller.addListener(SWT.Resize, event -> reflow());
    }

    void setFocus() {
        scroller.forceFocus();
    }

    void clear() {
        for (Control card : column.getChildren()) {
            card.dispose();
        }
        count = 0;
        reflow();
    }

    /** Adds a card for each entry that has none yet; a few at a time, so that the workbench stays responsive. */
    void extendTo(List<RunJob.Entry> entries, IntConsumer goToLine) {
        int end = Math.min(entries.size(), count + CARDS_AT_ONCE);
        if (count < end) {
            for (RunJob.Entry entry : entries.subList(count, end)) {
                new Card(column, this::reflow).fill(entry, () -> goToLine.accept(entry.line()));
            }
            count = end;
            reflow();
        }
        if (end < entries.size()) {
            Runs.changed();
        }
    }

    private void reflow() {
        int width = scroller.getClientArea().width;
        scroller.setMinHeight(column.computeSize(width, SWT.DEFAULT, true).y);
        scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
        column.layout(true, true);
    }
}
