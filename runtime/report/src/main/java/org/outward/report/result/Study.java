package org.outward.report.result;

import java.util.List;

/**
 * Results of a block, each labelled with its case. It holds either what one statement gave in every case, or all the
 * figures of a {@code for each} or {@code compare} block, which make one table.
 *
 * @param context the origin of the first statement, and the warnings of all the cases, merged
 */
public record Study(Context context, List<Cell> cells) implements Result {

    public Study {
        cells = List.copyOf(cells);
        if (cells.isEmpty()) {
            throw new IllegalArgumentException("a study needs at least one cell");
        }
    }

    /**
     * One result, which is never itself a study.
     *
     * @param cases one for each enclosing block, outermost first
     */
    public record Cell(List<Case> cases, Result result) {

        public Cell {
            cases = List.copyOf(cases);
            if (result instanceof Study) {
                throw new IllegalArgumentException("nested studies are held flat");
            }
        }
    }
}
