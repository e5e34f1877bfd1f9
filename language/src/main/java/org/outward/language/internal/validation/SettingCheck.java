package org.outward.language.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.Family;
import org.outward.language.ast.FitSmooth;
import org.outward.language.ast.Law;
import org.outward.language.ast.SetRandomGrid;
import org.outward.language.ast.SetRegularGrid;
import org.outward.language.ast.SetSeed;
import org.outward.language.ast.Simulate;
import org.outward.language.ast.Statement;
import org.outward.language.internal.Limits;

/** Checks the numbers in settings, and in the statements that say where data comes from. */
final class SettingCheck {
    /** Every whole number up to here is exact as a double. */
    private static final long LARGEST_SEED = 999_999_999_999_999L;

    private SettingCheck() {}

    static void check(Statement statement, Values values) {
        if (statement instanceof SetRandomGrid grid) {
            Optional<Long> points = values.whole(grid.getPoints(), "The number of gridpoints", 2, Limits.ROWS);
            Optional<Long> grids = values.whole(grid.getGrids(), "The number of grids", 1, Limits.GRIDS);
            limitProduct(statement, points, grids, Limits.ALL_GRIDPOINTS, values);
        } else if (statement instanceof SetRegularGrid grid) {
            Optional<Long> radii = values.whole(grid.getRadii(), "The number of radii", 1, Limits.ROWS);
            Optional<Long> directions = values.whole(grid.getDirections(), "The number of directions", 2, Limits.ROWS);
            limitProduct(statement, radii, directions, Limits.ROWS, values);
        } else if (statement instanceof SetSeed seed) {
            values.whole(seed.getSeed(), "The seed", -LARGEST_SEED, LARGEST_SEED);
        } else if (statement instanceof FitSmooth fit && fit.isLog()) {
            values.number(fit.getXi(), "The logarithm of xi", "at least -300", xi -> xi >= -300, "300");
        } else if (statement instanceof FitSmooth fit) {
            values.number(fit.getXi(), "The smoothing xi", "above 0", xi -> xi > 0, "300");
        }
    }

    static DataState simulate(Simulate statement, Values values) {
        law(statement.getLaw(), values);
        Optional<Long> dimension = values.whole(statement.getDimension(), "The dimension", 1, Limits.DIMENSION);
        values.whole(statement.getRows(), "The number of rows", 1, Limits.ROWS);
        List<KnownColumn> columns = IntStream.rangeClosed(
                        1, dimension.orElse(0L).intValue())
                .mapToObj(i -> new KnownColumn("X" + i, DataCatalog.Kind.NUMBER, true, null, "X" + i))
                .toList();
        return DataState.of(columns, dimension.isPresent(), columns.size());
    }

    static void law(Law law, Values values) {
        // Heavier tails than these overflow when they are drawn.
        if (law.getFamily() == Family.T) {
            values.number(law.getShape(), "The degrees of freedom", "at least 0.2", x -> x >= 0.2, "3");
        } else {
            values.number(law.getShape(), "The tail index", "above 0 and at most 5", x -> x > 0 && x <= 5, "1/3");
        }
    }

    private static void limitProduct(
            Statement statement, Optional<Long> a, Optional<Long> b, int limit, Values values) {
        long product = a.orElse(1L) * b.orElse(1L);
        if (product > limit) {
            values.reporter()
                    .error(
                            "out-of-range",
                            statement,
                            "That makes " + Words.number(product) + " gridpoints in all, and the limit is "
                                    + Words.number(limit) + ".",
                            "Make one of the two numbers smaller.");
        }
    }
}
