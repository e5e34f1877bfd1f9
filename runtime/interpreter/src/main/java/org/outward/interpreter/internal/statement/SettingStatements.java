package org.outward.interpreter.internal.statement;

import org.outward.data.Table;
import org.outward.engine.Centre;
import org.outward.engine.Fit;
import org.outward.engine.Grid;
import org.outward.engine.Smoothing;
import org.outward.engine.core.Points;
import org.outward.interpreter.internal.run.LossSide;
import org.outward.interpreter.internal.run.Settings;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.DataRequest;
import org.outward.language.ast.FitSmooth;
import org.outward.language.ast.SetCenter;
import org.outward.language.ast.SetGridFrom;
import org.outward.language.ast.SetLosses;
import org.outward.language.ast.SetRandomGrid;
import org.outward.language.ast.SetRegularGrid;
import org.outward.language.ast.SetSeed;
import org.outward.report.result.Losses;
import org.outward.report.result.Notice;

/** The {@code set} and {@code fit} statements. */
final class SettingStatements {
    private static final int DEFAULT_GRIDS = 10;

    private SettingStatements() {}

    static void randomGrid(SetRandomGrid statement, Step step) {
        if (step.values().isWord(statement.getPoints(), "even")) {
            evenGrid(statement, step);
            return;
        }
        int count = step.integer(statement.getGrids(), DEFAULT_GRIDS);
        int points = step.integer(statement.getPoints(), 0);
        Grid.Random grid = statement.isAuto() ? Grid.auto(count) : Grid.random(points, count);
        String words = (statement.isAuto() ? "auto" : String.valueOf(points)) + " " + count;
        if (statement.isPositive()) {
            setGrid(grid.positive(), words + " positive", step);
        } else {
            setGrid(grid, words, step);
        }
    }

    private static void evenGrid(SetRandomGrid statement, Step step) {
        int points = step.integer(statement.getGrids(), 0);
        Grid.Even grid = points == 0 ? Grid.even() : Grid.even(points);
        String words = "even" + (points == 0 ? "" : " " + points) + (statement.isPositive() ? " positive" : "");
        setGrid(statement.isPositive() ? grid.positive() : grid, words, step);
    }

    static void losses(SetLosses statement, Step step) {
        step.workspace()
                .setLosses(new LossSide(Losses.valueOf(statement.getSide().name()), false));
    }

    static void regularGrid(SetRegularGrid statement, Step step) {
        int radii = step.values().integer(statement.getRadii());
        int directions = step.values().integer(statement.getDirections());
        setGrid(Grid.regular(radii, directions), "regular " + radii + " " + directions, step);
    }

    static void givenGrid(SetGridFrom statement, Step step) {
        DataRequest request = step.values().request(statement.getSource());
        Table points = DataStatements.read(request, DataStatements.choices(request), step)
                .requireComplete();
        setGrid(Grid.given(Points.ofColumns(points.columns())), "from " + step.fileName(request), step);
    }

    private static void setGrid(Grid grid, String words, Step step) {
        step.workspace().changeSettings(settings -> settings.withGrid(new Settings.Choice<>(grid, words)));
    }

    static void seed(SetSeed statement, Step step) {
        long seed = (long) step.values().number(statement.getSeed());
        step.workspace().changeSettings(settings -> settings.withSeed(seed));
    }

    static void centre(SetCenter statement, Step step) {
        Centre centre = Centre.valueOf(statement.getCenter().name());
        step.workspace().changeSettings(settings -> settings.withCentre(centre));
    }

    static void fitSmooth(FitSmooth statement, Step step) {
        if (statement.getXi() == null) {
            fit(Settings.DEFAULT.smoothing(), step);
        } else {
            double given = step.values().number(statement.getXi());
            String words =
                    (statement.isLog() ? "log xi " : "xi ") + step.values().text(statement.getXi());
            fit(new Settings.Choice<>(statement.isLog() ? Smoothing.logXi(given) : Smoothing.xi(given), words), step);
        }
    }

    static void fitInterpolation(Step step) {
        fit(new Settings.Choice<>(Smoothing.INTERPOLATION, "interpolation"), step);
    }

    private static void fit(Settings.Choice<Smoothing> smoothing, Step step) {
        step.workspace().changeSettings(settings -> settings.withSmoothing(smoothing));
        Fit fit = step.fitted().fit();
        String grids = fit.settings().grid() instanceof Grid.Even
                ? "an even grid"
                : fit.grids() == 1 ? "one grid" : fit.grids() + " grids";
        String centred = switch (fit.settings().centre()) {
            case MEAN -> "centred on their mean";
            case MEDIAN -> "centred on their median";
            case NONE -> "not centred";
        };
        step.emit(new Notice(
                step.context(),
                "Fitted " + fit.rows() + " rows, " + centred + ", to " + grids + " of " + fit.gridpoints()
                        + " points, with " + smoothing.words() + "."));
    }
}
