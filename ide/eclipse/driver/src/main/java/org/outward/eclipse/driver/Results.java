package org.outward.eclipse.driver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** The Results view, known only by its widgets. */
final class Results {
    private Results() {}

    static <T extends Control> Stream<T> widgets(Class<T> type) {
        return scrollers().flatMap(scroller -> Ui.within(scroller.getParent(), type));
    }

    /** The status line, then the text of the results. */
    static List<String> texts() {
        return widgets(Label.class).map(Label::getText).toList();
    }

    /** The lines such as "rho = 1.234". */
    static List<String> figures() {
        return texts().stream()
                .filter(text -> text.matches(".{1,60} = -?[0-9][0-9.,]*"))
                .toList();
    }

    /** Waits until the status line starts so. A run that fails instead ends the wait. */
    static void awaitStatus(String script, String start) throws InterruptedException {
        String expected = script + ": " + start;
        List<String> texts = Ui.await(
                "the status " + expected,
                Results::texts,
                shown -> shown.stream()
                        .limit(1)
                        .anyMatch(status -> status.startsWith(expected) || status.startsWith(script + ": stopped")));
        Ui.require(texts.get(0).startsWith(expected), "the view shows " + texts);
    }

    static void awaitTableRow(String name) throws InterruptedException {
        Ui.find(
                "a table with a row for " + name,
                () -> widgets(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(row -> row.getText(0).equals(name)));
    }

    static void scrollTo(Control control) {
        Ui.run(() -> scrollers()
                .forEach(scroller ->
                        scroller.setOrigin(0, Ui.display().map(control, scroller.getContent(), 0, 0).y - 4)));
    }

    private static Stream<ScrolledComposite> scrollers() {
        return Ui.within(Ui.page().getWorkbenchWindow().getShell(), ScrolledComposite.class);
    }
}
