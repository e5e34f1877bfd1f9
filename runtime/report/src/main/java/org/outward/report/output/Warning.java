package org.outward.report.output;

import org.outward.report.result.Origin;

/** A warning of the run that belongs to no result. */
public record Warning(Origin origin, String message) {
    boolean concerns(Origin statement) {
        return origin.file().equals(statement.file())
                && origin.line() == statement.line()
                && origin.mainLine() == statement.mainLine();
    }
}
