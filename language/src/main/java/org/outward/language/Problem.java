package org.outward.language;

import java.util.List;

/**
 * Something wrong with a script, in words for its author. Words of the script stand between backticks.
 *
 * @param code names the sort of problem, such as {@code unknown-column}
 * @param message what is wrong
 * @param fix how to mend it; it may have several lines
 * @param replacements texts that could stand in place of the located text, best first
 * @param calledFrom the {@code run} lines that led into a recipe, innermost first
 */
public record Problem(
        Severity severity,
        String code,
        Location location,
        String message,
        String fix,
        List<String> replacements,
        List<Location> calledFrom) {
    /** An error stops the script from running. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem {
        replacements = List.copyOf(replacements);
        calledFrom = List.copyOf(calledFrom);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
