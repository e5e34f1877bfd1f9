package org.outward.report.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is needed to reproduce a run. Names are as the script gives them, never absolute paths of our own making.
 *
 * @param scripts the main script first, then those it imports
 * @param seeds the seeds in force at the fits and simulations
 * @param settings each distinct setting of a fit, in words, such as "grid 517 x 10, centre mean, log xi 300"
 * @param parameters the values given with {@code --set}, in order
 */
public record Provenance(
        String version,
        List<Script> scripts,
        List<Long> seeds,
        List<String> settings,
        Map<String, String> parameters,
        List<DataFile> data) {

    public Provenance {
        if (scripts.isEmpty()) {
            throw new IllegalArgumentException("the main script is needed");
        }
        scripts = List.copyOf(scripts);
        seeds = List.copyOf(seeds);
        settings = List.copyOf(settings);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        data = List.copyOf(data);
    }

    /** A script, under the name that the results' origins give it. */
    public record Script(String name, String text) {}

    /** A file that was read, with its SHA-256 checksum in hexadecimal. */
    public record DataFile(String name, String sha256) {}
}
