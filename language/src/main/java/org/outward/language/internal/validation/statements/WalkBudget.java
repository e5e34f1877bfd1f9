package org.outward.language.internal.validation.statements;

import org.outward.language.ast.Statement;
import org.outward.language.internal.Limits;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Stops a walk that would take too long or go too deep, as recipes that run recipes easily make it. */
final class WalkBudget {
    /** So that a line as long as a whole script counts for more than one statement. */
    private static final int CHARACTERS_PER_STATEMENT = 200;

    private final Reporter reporter;
    private boolean spent;
    private long work;

    WalkBudget(Reporter reporter) {
        this.reporter = reporter;
    }

    boolean isSpent() {
        return spent;
    }

    void charge(int statements) {
        work += statements;
    }

    /** Charges for a statement, and says whether the walk may go on to it. */
    boolean admits(Statement statement, int depth) {
        spent |= reporter.isFull();
        if (spent) {
            return false;
        }
        work += 1 + reporter.program().locate(statement).sourceLine().length() / CHARACTERS_PER_STATEMENT;
        if (depth > Limits.NESTING) {
            stop(
                    "too-deep",
                    statement,
                    "Blocks and recipes are nested more than " + Limits.NESTING + " deep here.",
                    "Use fewer levels.");
        } else if (work > Limits.EXPANDED_STATEMENTS) {
            stop(
                    "too-long",
                    statement,
                    "With every `run` and `for each` written out, this script has more than "
                            + Words.number(Limits.EXPANDED_STATEMENTS) + " lines.",
                    "Use shorter lists or fewer runs, or split the work over several scripts.");
        }
        return !spent;
    }

    /** The fault lies with the whole, so it is shown at the outermost run. */
    private void stop(String code, Statement statement, String message, String fix) {
        spent = true;
        reporter.error(
                code,
                reporter.callers().isEmpty() ? statement : reporter.callers().getLast(),
                message,
                fix);
    }
}
