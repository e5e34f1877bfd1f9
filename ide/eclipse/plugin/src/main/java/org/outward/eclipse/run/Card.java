package org.outward.eclipse.run;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.outward.eclipse.Editors;
import org.outward.ide.analysis.Diagnostic;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.view.PlainText;
import org.outward.report.view.Presentation;

/** The widgets of one result or fault. */
final class Card {
    /** Keeps Eclipse's theme engine from resetting the fonts and colours that are chosen here. */
    private static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

    private final Composite box;
    private final Runnable onResize;
    private final ResourceManager fonts;
    private final boolean dark;

    Card(Composite parent, Runnable onResize) {
        this.box = new Composite(parent, SWT.NONE);
        this.onResize = onResize;
        this.fonts = JFaceResources.managerFor(box);
        this.dark = Editors.isDark(parent);
        box.setData(UNTHEMED, true);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(box);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    }

    void fill(RunJob.Entry entry, Runnable goToLine) {
        String plainText = "";
        if (entry instanceof RunJob.Shown shown) {
            show(shown.presentation());
            plainText = PlainText.of(shown.presentation())
                    + String.join("\n", shown.presentation().warnings());
        } else if (entry instanceof RunJob.Trouble trouble) {
            show(trouble.diagnostic());
            plainText = trouble.diagnostic().message();
        }
        Menu menu = menu(goToLine, plainText);
        for (Control control : box.getChildren()) {
            control.setData(UNTHEMED, true);
            control.setMenu(menu);
            control.setToolTipText("Double-click to go to line " + entry.line());
            control.addListener(SWT.MouseDoubleClick, event -> goToLine.run());
        }
    }

    private void show(Presentation presentation) {
        if (presentation.role() == Presentation.Role.RESULT) {
            GridDataFactory.fillDefaults().applyTo(new Label(box, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
        if (!presentation.heading().isEmpty()) {
            embolden(text(presentation.heading(), ink()), presentation.role() == Presentation.Role.TITLE ? 4 : 1);
        }
        for (Part part : presentation.parts()) {
            show(part, presentation.role() == Presentation.Role.NOTICE);
        }
        presentation.warnings().forEach(warning -> text("Warning: " + warning, warningInk()));
    }

    private void show(Part part, boolean quietly) {
        if (part instanceof Part.Value value) {
            embolden(text(value.label() + " = " + value.value(), accentInk()), 5);
            if (!value.detail().isEmpty()) {
                text(value.detail(), ink());
            }
        } else if (part instanceof Part.Text paragraph) {
            text(paragraph.text(), quietly || paragraph.minor() ? quietInk() : ink());
        } else if (part instanceof Part.Subheading subheading) {
            embolden(text(subheading.text(), ink()), 0);
        } else if (part instanceof Part.Table table) {
            Tables.add(box, table, ink());
        } else if (part instanceof Chart chart) {
            ChartCanvas.add(box, chart, dark, onResize);
        }
    }

    private void show(Diagnostic diagnostic) {
        String heading = (diagnostic.error() ? "Error" : "Warning") + " on line " + diagnostic.line();
        embolden(text(heading, diagnostic.error() ? errorInk() : warningInk()), 1);
        text(diagnostic.message(), ink());
    }

    private Label text(String text, Color colour) {
        Label label = new Label(box, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setForeground(colour);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }

    private void embolden(Label label, int morePoints) {
        label.setFont(fonts.create(
                FontDescriptor.createFrom(label.getFont()).setStyle(SWT.BOLD).increaseHeight(morePoints)));
    }

    private Menu menu(Runnable goToLine, String plainText) {
        Menu menu = new Menu(box);
        box.setMenu(menu);
        addItem(menu, "&Go to Line", goToLine);
        addItem(menu, "&Copy", () -> {
            Clipboard clipboard = new Clipboard(box.getDisplay());
            // The clipboard refuses an empty text.
            clipboard.setContents(new Object[] {plainText.strip() + "\n"}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        return menu;
    }

    private static void addItem(Menu menu, String name, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(name);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private Color ink() {
        return dark ? new Color(225, 228, 232) : new Color(31, 35, 40);
    }

    private Color quietInk() {
        return dark ? new Color(160, 166, 172) : new Color(96, 104, 113);
    }

    private Color accentInk() {
        return dark ? new Color(86, 180, 233) : new Color(0, 94, 158);
    }

    private Color warningInk() {
        return dark ? new Color(230, 159, 0) : new Color(150, 85, 0);
    }

    private Color errorInk() {
        return dark ? new Color(255, 123, 114) : new Color(190, 30, 30);
    }
}
