package org.outward.data;

/** What a column holds. Only {@link #NUMBER} columns are analysed unless the script chooses others. */
public enum ColumnKind {
    NUMBER,
    DATE,
    TEXT,
    /** The row names that R, pandas and others write. */
    ROW_NUMBER,
    /** Whole numbers that name something rather than measure it: a claim number, a year. */
    LABEL,
    /** No value in any row. */
    EMPTY;

    /** Whether a script may choose a column of this kind for the analysis. */
    public boolean isNumeric() {
        return this == NUMBER || this == ROW_NUMBER || this == LABEL;
    }
}
