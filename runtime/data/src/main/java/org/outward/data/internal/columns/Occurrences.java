package org.outward.data.internal.columns;

import org.outward.data.internal.FileFault;
import org.outward.data.internal.Words;
import org.outward.data.internal.cells.Cell;

/** How often something was met in a column, and where first. */
final class Occurrences {
    private int count;
    private int line;
    private String cell = "";

    void add(int atLine, Cell met) {
        if (count++ == 0) {
            line = atLine;
            cell = met.text();
        }
    }

    int count() {
        return count;
    }

    boolean any() {
        return count > 0;
    }

    int line() {
        return line;
    }

    String cell() {
        return cell;
    }

    /** A fault at the first cell, which says how many more there are. */
    FileFault fault(String cause, String fix) {
        return new FileFault(line, cause + (count > 1 ? " The column has " + count + " such cells." : ""), fix);
    }

    /** The first cell and its line. */
    String example() {
        return Words.quote(cell) + " on line " + line;
    }
}
