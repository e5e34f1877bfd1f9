package org.outward.interpreter;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to run, and where the results go.
 *
 * @param unsavedTexts an editor's texts, which stand in for those files
 * @param parameters values for the script's parameters, as typed after {@code --set}
 * @param outputFolder null to write no files
 * @param lastLine statements that start below this line of the script are not run
 */
public record RunRequest(
        Path script,
        Map<Path, String> unsavedTexts,
        Map<String, String> parameters,
        @Nullable Path outputFolder,
        int lastLine) {
    public RunRequest {
        unsavedTexts = Map.copyOf(unsavedTexts);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /** The whole script as it is saved, with its results in {@code NAME-results} beside it. */
    public static RunRequest of(Path script) {
        String name = Objects.toString(script.getFileName(), "script").replaceFirst("(?i)\\.risk$", "");
        return new RunRequest(script, Map.of(), Map.of(), script.resolveSibling(name + "-results"), Integer.MAX_VALUE);
    }

    public RunRequest withUnsavedTexts(Map<Path, String> texts) {
        return new RunRequest(script, texts, parameters, outputFolder, lastLine);
    }

    public RunRequest withParameters(Map<String, String> values) {
        return new RunRequest(script, unsavedTexts, values, outputFolder, lastLine);
    }

    public RunRequest withOutputFolder(@Nullable Path folder) {
        return new RunRequest(script, unsavedTexts, parameters, folder, lastLine);
    }

    /** Stops after a line, or after the block that holds it. No files are written, so the last full report stays. */
    public RunRequest upToLine(int line) {
        return new RunRequest(script, unsavedTexts, parameters, null, line);
    }
}
