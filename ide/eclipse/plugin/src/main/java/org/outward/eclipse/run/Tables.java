package org.outward.eclipse.run;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.outward.report.part.Part;

/** Shows a result's table. A long one scrolls by itself, and makes its rows only as they come into sight. */
final class Tables {
    private static final int ROWS_IN_SIGHT = 12;
    private static final int CELL_PADDING = 20;
    private static final int SPARE_HEIGHT = 4;

    private Tables() {}

    static void add(Composite parent, Part.Table content, Color ink) {
        Table table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        table.setHeaderVisible(true);
        // A scroll bar that hides itself would let a figure cut off at the edge pass for a whole one.
        table.setScrollbarsMode(SWT.NONE);
        table.setForeground(ink);
        table.setBackground(parent.getBackground());
        table.setHeaderForeground(ink);
        table.setHeaderBackground(parent.getBackground());
        int width = 0;
        for (int i = 0; i < content.columns().size(); i++) {
            Part.Column head = content.columns().get(i);
            TableColumn column = new TableColumn(table, head.numeric() ? SWT.RIGHT : SWT.LEFT);
            column.setText(LegacyActionTools.escapeMnemonics(head.name()));
            column.setWidth(widthOf(table, content, i));
            width += column.getWidth();
        }
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(content.rows().get(event.index).toArray(String[]::new)));
        table.setItemCount(content.rows().size());
        int rows = Math.min(ROWS_IN_SIGHT, content.rows().size());
        int height = table.getHeaderHeight() + rows * table.getItemHeight() + SPARE_HEIGHT;
        GridDataFactory.swtDefaults().grab(true, false).hint(width, height).applyTo(table);
    }

    /** Wide enough for the longest cell, so that no figure is cut short. */
    private static int widthOf(Table table, Part.Table content, int column) {
        int longest = content.rows().stream()
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        GC gc = new GC(table);
        try {
            int cells = content.rows().stream()
                    .map(row -> row.get(column))
                    .filter(cell -> cell.length() == longest)
                    .limit(ROWS_IN_SIGHT)
                    .mapToInt(cell -> gc.textExtent(cell).x)
                    .max()
                    .orElse(0);
            int head = gc.textExtent(content.columns().get(column).name()).x;
            return Math.max(cells, head + head / 8) + CELL_PADDING;
        } finally {
            gc.dispose();
        }
    }
}
