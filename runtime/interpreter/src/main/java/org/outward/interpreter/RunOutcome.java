package org.outward.interpreter;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.language.Problem;
import org.outward.report.output.Run;

/** How a run ended. Unless it finished, the output folder is as it was. */
public sealed interface RunOutcome {
    /**
     * Every statement ran.
     *
     * @param report the written report; null if the request named no output folder
     */
    record Finished(Run run, @Nullable Path report) implements RunOutcome {}

    /** The errors of the check, or the one fault that stopped the run. */
    record Failed(List<Problem> errors) implements RunOutcome {
        public Failed {
            errors = List.copyOf(errors);
        }
    }

    /** The caller asked for the run to stop. */
    record Cancelled() implements RunOutcome {}
}
