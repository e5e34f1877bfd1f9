package org.outward.engine;

import java.util.OptionalInt;
import org.outward.engine.MethodException.Reason;
import org.outward.engine.core.Points;
import org.outward.engine.internal.Vectors;

/** Describes the points of the unit ball that the rows are matched to. */
public sealed interface Grid {
    /** Returns {@code count} random grids with as many points as there are rows. */
    static Random auto(int count) {
        return new Random(OptionalInt.empty(), count, false);
    }

    /** Returns {@code count} random grids of {@code points} points each. */
    static Random random(int points, int count) {
        return new Random(OptionalInt.of(points), count, false);
    }

    /** Returns the even grid with 20 points for each row, or as many as the {@link Limits} allow. */
    static Even even() {
        return new Even(OptionalInt.empty(), false);
    }

    /** Returns the even grid of so many points. */
    static Even even(int points) {
        return new Even(OptionalInt.of(points), false);
    }

    static Regular regular(int radii, int directions) {
        return new Regular(radii, directions);
    }

    static Given given(Points points) {
        return new Given(points);
    }

    /** Returns the mean, or no centring for a positive grid, which is meant for data that start at 0. */
    default Centre defaultCentre() {
        return positiveOnly() ? Centre.NONE : Centre.MEAN;
    }

    /** Returns whether its directions were confined to the positive orthant. */
    default boolean positiveOnly() {
        return false;
    }

    private static void checkSize(OptionalInt points, int count) {
        if (points.isPresent() && points.getAsInt() < 2) {
            throw MethodException.of(
                    Reason.BAD_ARGUMENT,
                    "A grid needs at least 2 points, not %s. Use about as many as there are rows.",
                    points.getAsInt());
        }
        if (count < 1) {
            throw MethodException.of(Reason.BAD_ARGUMENT, "At least 1 grid is needed, not %s; 10 is usual.", count);
        }
        Limits.checkGrids(points.orElse(0), count, 0, 1);
    }

    /**
     * Radii j/(n+1), with independent and uniform directions.
     *
     * @param points the number n of points in a grid; if empty, the number of rows
     * @param count the number m of grids that the ranks are averaged over
     * @param positiveOnly whether directions are confined to the positive orthant
     */
    record Random(OptionalInt points, int count, boolean positiveOnly) implements Grid {
        public Random {
            checkSize(points, count);
        }

        /** Returns the same grids within the positive orthant. */
        public Random positive() {
            return new Random(points, count, true);
        }
    }

    /**
     * One fine grid whose points are spread evenly, so that the figures hardly depend on the seed.
     *
     * @param points their number; if empty, 20 for each row
     * @param positiveOnly whether directions are confined to the positive orthant
     */
    record Even(OptionalInt points, boolean positiveOnly) implements Grid {
        public Even {
            checkSize(points, 1);
        }

        /** Returns the same grid within the positive orthant. */
        public Even positive() {
            return new Even(points, true);
        }
    }

    /** Every direction at every radius j/(radii+1), and a copy of the origin for each row that is left over. */
    record Regular(int radii, int directions) implements Grid {
        public Regular {
            if (radii < 1 || directions < 2) {
                throw MethodException.of(
                        Reason.BAD_ARGUMENT,
                        "A regular grid needs at least 1 radius and 2 directions, not %s and %s.",
                        radii,
                        directions);
            }
        }
    }

    /** One grid of the caller's own. */
    record Given(Points points) implements Grid {
        /** Lets a point of the sphere pass that was written with six decimals. */
        private static final double ROUNDING = 1e-6;

        public Given {
            if (points.size() < 2) {
                throw MethodException.of(
                        Reason.BAD_ARGUMENT,
                        "A grid needs at least 2 points, not %s. Give one point of the unit ball in each row.",
                        points.size());
            }
            for (int j = 0; j < points.size(); j++) {
                double radius = Vectors.norm(points.row(j));
                if (radius > 1 + ROUNDING) {
                    throw MethodException.of(
                            Reason.BAD_ARGUMENT,
                            "Point %s of the grid lies outside the unit ball: its distance from the origin is %s."
                                    + " Scale the grid so that no distance is above 1.",
                            j + 1,
                            radius);
                }
            }
        }
    }
}
