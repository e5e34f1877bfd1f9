package org.outward.interpreter.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.engine.Centre;
import org.outward.engine.FitSettings;
import org.outward.engine.Grid;
import org.outward.engine.Seeds;
import org.outward.engine.Smoothing;

/**
 * What the {@code set} and {@code fit} statements have chosen.
 *
 * @param centre null until the script chooses one, since the default depends on the grid
 * @param replication the pass through each enclosing {@code repeat}, outermost first
 */
public record Settings(
        Choice<Grid> grid, long seed, @Nullable Centre centre, Choice<Smoothing> smoothing, List<Integer> replication) {
    /** A setting, with the words of a script that choose it. */
    public record Choice<T>(T value, String words) {}

    public static final Settings DEFAULT = new Settings(
            new Choice<>(FitSettings.DEFAULT.grid(), "auto 10"),
            FitSettings.DEFAULT.seed(),
            null,
            new Choice<>(Smoothing.SHARP, "log xi 300"),
            List.of());

    private static final long SIMULATION_STREAM = -1;

    public Settings withGrid(Choice<Grid> chosen) {
        return new Settings(chosen, seed, centre, smoothing, replication);
    }

    public Settings withSeed(long chosen) {
        return new Settings(grid, chosen, centre, smoothing, replication);
    }

    public Settings withCentre(Centre chosen) {
        return new Settings(grid, seed, chosen, smoothing, replication);
    }

    public Settings withSmoothing(Choice<Smoothing> chosen) {
        return new Settings(grid, seed, centre, chosen, replication);
    }

    public Settings inReplication(int number) {
        List<Integer> path =
                Stream.concat(replication.stream(), Stream.of(number)).toList();
        return new Settings(grid, seed, centre, smoothing, path);
    }

    /** Windows share their seed, so that a series does not move with the grids; replications do not. */
    FitSettings forFit() {
        return new FitSettings(
                grid.value(), streamSeed(), centre == null ? grid.value().defaultCentre() : centre);
    }

    public long simulationSeed() {
        return Seeds.derive(streamSeed(), SIMULATION_STREAM);
    }

    private long streamSeed() {
        return replication.isEmpty()
                ? seed
                : Seeds.derive(
                        seed, replication.stream().mapToLong(Integer::longValue).toArray());
    }

    String describe() {
        String centred = forFit().centre().name().toLowerCase(Locale.ROOT);
        return "grid " + grid.words() + ", center " + centred + ", " + smoothing.words();
    }
}
