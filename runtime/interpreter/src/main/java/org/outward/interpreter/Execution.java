package org.outward.interpreter;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.outward.engine.Fit;
import org.outward.engine.core.Points;
import org.outward.engine.core.Workers;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.report.output.Provenance;
import org.outward.report.output.Run;
import org.outward.report.output.Warning;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;

/** What all statements of one run share, whichever thread they run on. */
final class Execution {
    private final Program program;
    private final Inputs inputs;
    private final FitCache fits;
    private final Workers workers;
    private final RunListener listener;
    // Sorted, so that the report does not depend on which thread came first.
    private final Set<Long> seeds = new ConcurrentSkipListSet<>();
    private final Set<String> settingsUsed = new ConcurrentSkipListSet<>();

    Execution(Program program, Inputs inputs, FitCache fits, Workers workers, RunListener listener) {
        this.program = program;
        this.inputs = inputs;
        this.fits = fits;
        this.workers = workers;
        this.listener = listener;
    }

    Program program() {
        return program;
    }

    Inputs inputs() {
        return inputs;
    }

    Workers workers() {
        return workers;
    }

    Fit fit(Points points, Settings settings, Workers reporting) {
        return fits.fit(points, settings.forFit(), reporting);
    }

    ProgressShare startProgress(Origin origin) {
        return ProgressShare.whole(done -> listener.progress(origin, done));
    }

    void noteSeed(Settings settings) {
        seeds.add(settings.seed());
    }

    void noteFit(Settings settings) {
        noteSeed(settings);
        settingsUsed.add(settings.describe());
    }

    String scriptName() {
        return name(program.main());
    }

    /** The origin of a statement that {@code calls}, innermost first, led to. */
    Origin origin(Location place, List<Location> calls) {
        int mainLine = (calls.isEmpty() ? place : calls.get(calls.size() - 1)).line();
        return new Origin(name(place.file(), place.path()), place.line(), mainLine, place.text());
    }

    /** The statement of the main script that starts at a line, or the last one that starts above it. */
    Location locateLine(int line) {
        return program.script().getStatements().stream()
                .map(program::locate)
                .filter(place -> place.line() <= line)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    Run finish(List<Result> results, Map<String, String> parameters) {
        Set<Path> read = new HashSet<>(inputs.paths());
        program.sources().stream().map(Source::path).filter(Objects::nonNull).forEach(read::add);
        List<Provenance.Script> scripts = program.sources().stream()
                .map(source -> new Provenance.Script(name(source), source.text()))
                .toList();
        List<Warning> warnings = program.problems().stream()
                .map(problem -> new Warning(
                        origin(problem.location(), problem.calledFrom()),
                        (problem.message() + " " + problem.fix()).strip()))
                .toList();
        Provenance provenance = new Provenance(
                Version.number(),
                scripts,
                List.copyOf(seeds),
                List.copyOf(settingsUsed),
                parameters,
                inputs.checksums());
        return new Run(results, warnings, provenance, read);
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
