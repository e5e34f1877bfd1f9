package org.outward.language.internal;

/** The limits on a script. All lie well above real use; they are there so that a slip fails at once. */
public final class Limits {
    public static final int SCRIPT_BYTES = 1 << 20;
    public static final int LINES = 100_000;

    /** Words, numbers, texts and signs. The time to parse a line grows faster than their number. */
    public static final int TOKENS_IN_A_LINE = 5000;

    public static final int IMPORTED_FILES = 100;

    /** Blocks in blocks, recipes that run recipes, and brackets in a condition. */
    public static final int NESTING = 50;

    /** Statements once every {@code run} and {@code for each} is written out. */
    public static final int EXPANDED_STATEMENTS = 100_000;

    public static final int PROBLEMS = 100;
    public static final int REPEATS = 100_000;

    private Limits() {}
}
