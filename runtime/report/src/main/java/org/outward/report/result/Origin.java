package org.outward.report.result;

/**
 * The statement behind a result.
 *
 * @param file the name of the script that holds the statement; never an absolute path
 * @param line the statement's line in that script, from 1
 * @param mainLine the line in the main script that led to it: the same as {@code line}, except inside a recipe, where
 *     it is the line of the outermost {@code run}
 * @param text the statement as written
 */
public record Origin(String file, int line, int mainLine, String text) {

    /** A statement of the main script, outside any recipe. */
    public static Origin of(String file, int line, String text) {
        return new Origin(file, line, line, text);
    }
}
