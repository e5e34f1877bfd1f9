package org.outward.language.internal.validation.statements;

import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.outward.common.SizeLimits;
import org.outward.language.ast.FitSmooth;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.SetGridFrom;
import org.outward.language.ast.SetRandomGrid;
import org.outward.language.ast.SetRegularGrid;
import org.outward.language.ast.SetSeed;
import org.outward.language.ast.Statement;
import org.outward.language.internal.validation.reporting.Words;

/** Checks settings and parameters. */
public final class SettingChecks extends StatementChecks {
    /** Every whole number up to here is exact as a double. */
    private static final long LARGEST_SEED = 999_999_999_999_999L;

    @Check
    void randomGrid(SetRandomGrid grid) {
        if (values().bindings().isWord(grid.getPoints(), "even")) {
            values().whole(grid.getGrids(), "The number of gridpoints", 2, SizeLimits.ROWS);
            return;
        }
        Optional<Long> points = values().whole(grid.getPoints(), "The number of gridpoints", 2, SizeLimits.ROWS);
        Optional<Long> grids = values().whole(grid.getGrids(), "The number of grids", 1, SizeLimits.GRIDS);
        limitProduct(grid, points, grids, SizeLimits.ALL_GRIDPOINTS);
    }

    @Check
    void regularGrid(SetRegularGrid grid) {
        Optional<Long> radii = values().whole(grid.getRadii(), "The number of radii", 1, SizeLimits.ROWS);
        Optional<Long> directions =
                values().whole(grid.getDirections(), "The number of directions", 2, SizeLimits.ROWS);
        limitProduct(grid, radii, directions, SizeLimits.ROWS);
    }

    @Check
    void givenGrid(SetGridFrom grid) {
        read(grid.getSource());
    }

    @Check
    void seed(SetSeed seed) {
        values().whole(seed.getSeed(), "The seed", -LARGEST_SEED, LARGEST_SEED);
    }

    @Check
    void fit(FitSmooth fit) {
        if (fit.isLog()) {
            values().number(fit.getXi(), "The logarithm of xi", "at least -300", xi -> xi >= -300, "300");
        } else {
            values().number(fit.getXi(), "The smoothing xi", "above 0", xi -> xi > 0, "300");
        }
    }

    @Check
    void parameter(Parameter parameter) {
        values().any(parameter.getValue());
    }

    private void limitProduct(Statement statement, Optional<Long> a, Optional<Long> b, int limit) {
        long product = a.orElse(1L) * b.orElse(1L);
        if (product > limit) {
            String message = "That makes " + Words.number(product) + " gridpoints in all, and the limit is "
                    + Words.number(limit) + ".";
            reporter().error("out-of-range", statement, message, "Make one of the two numbers smaller.");
        }
    }
}
