package org.outward.report.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.outward.report.result.Result;

/**
 * Everything that a finished run gave.
 *
 * @param warnings only those that no result carries
 * @param inputs every file that the run read, scripts included; none of them is ever overwritten
 */
public record Run(List<Result> results, List<Warning> warnings, Provenance provenance, Set<Path> inputs) {

    public Run {
        results = List.copyOf(results);
        warnings = List.copyOf(warnings);
        inputs = Set.copyOf(inputs);
    }
}
