package org.outward.interpreter.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outward.data.DataFile;
import org.outward.engine.core.Workers;
import org.outward.interpreter.internal.progress.Watch;
import org.outward.language.DataRequest;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Statement;
import org.outward.report.output.Provenance;
import org.outward.report.result.Origin;

/** What all statements of one run share, whichever thread they run on. */
public record Execution(
        Program program,
        BiConsumer<Statement, Step> handlers,
        Function<DataRequest, DataFile> files,
        FitCache fits,
        Workers workers,
        Watch watch,
        Used used) {

    /** The seeds and settings of the fits so far. Sorted, so that the report does not depend on which came first. */
    public static final class Used {
        private final Set<Long> seeds = new ConcurrentSkipListSet<>();
        private final Set<String> settings = new ConcurrentSkipListSet<>();
    }

    public void noteSeed(Settings settings) {
        used.seeds.add(settings.seed());
    }

    void noteFit(Settings settings) {
        noteSeed(settings);
        used.settings.add(settings.describe());
    }

    public String scriptName() {
        return name(program.main());
    }

    /** The origin of a statement that {@code calls}, innermost first, led to. */
    public Origin origin(Location place, List<Location> calls) {
        int mainLine = (calls.isEmpty() ? place : calls.get(calls.size() - 1)).line();
        return new Origin(name(place.file(), place.path()), place.line(), mainLine, place.text());
    }

    /** The statement of the main script that starts at a line, or the last one that starts above it. */
    public Location locateLine(int line) {
        return program.script().getStatements().stream()
                .map(program::locate)
                .filter(place -> place.line() <= line)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    public Provenance provenance(String version, Map<String, String> parameters, List<Provenance.DataFile> data) {
        List<Provenance.Script> scripts = program.sources().stream()
                .map(source -> new Provenance.Script(name(source), source.text()))
                .toList();
        return new Provenance(version, scripts, List.copyOf(used.seeds), List.copyOf(used.settings), parameters, data);
    }

    private String name(Source source) {
        return name(source.name(), source.path());
    }

    /** Results name a script from the main script's folder, so they are the same wherever the run was started. */
    private String name(String libraryName, @Nullable Path path) {
        Path main = program.main().path();
        Path folder = main == null ? null : main.getParent();
        if (path == null || folder == null) {
            return libraryName;
        }
        boolean sameDrive = Objects.equals(folder.getRoot(), path.getRoot());
        return String.valueOf(sameDrive ? folder.relativize(path) : path.getFileName())
                .replace('\\', '/');
    }
}
