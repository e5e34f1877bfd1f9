"""Seeded inputs: the grid, ordinary data, and the shapes that are known to break solvers."""
import numpy as np


def grid(rng, n, d):
    """Radii j/(n + 1), in uniform directions."""
    directions = rng.normal(size=(n, d))
    radii = np.arange(1, n + 1) / (n + 1)
    return directions * (radii / np.linalg.norm(directions, axis=1))[:, None]


def normal(rng, n, d):
    return rng.normal(size=(n, d))


def student(degrees):
    return lambda rng, n, d: normal(rng, n, d) / np.sqrt(rng.chisquare(degrees, size=(n, 1)) / degrees)


def one_outlier(rng, n, d):
    rows = normal(rng, n, d)
    rows[0] *= 1e12
    return rows


def ascending(rng, n, d):
    rows = normal(rng, n, d)
    return rows[np.argsort(rows[:, 0])]


def mostly_zero(rng, n, d):
    """Like raw claims: skewed amounts, of which 72% are 0 in the last column and 20% in the others."""
    zero = rng.random((n, d)) < np.append(np.full(d - 1, 0.2), 0.72)
    return np.where(zero, 0, np.exp(1.3 * normal(rng, n, d)))


LAWS = {"normal": normal, "t3": student(3)}

SHAPES = {
    "one outlier of 1e12": one_outlier,
    "Cauchy": student(1),
    "scales 1e6 apart": lambda rng, n, d: normal(rng, n, d) * np.append(1e6, np.ones(d - 1)),
    "90% of rows equal": lambda rng, n, d: np.where(rng.random((n, 1)) < 0.9, 0.3, normal(rng, n, d)),
    "all rows equal": lambda rng, n, d: np.ones((n, d)),
    "whole numbers": lambda rng, n, d: np.round(5 * normal(rng, n, d)),
    "on a line": lambda rng, n, d: normal(rng, n, 1) * np.arange(1, d + 1),
    "mostly 0": mostly_zero,
    "two far clusters": lambda rng, n, d: normal(rng, n, d) + 1e6 * (rng.random((n, 1)) < 1 / 3),
    "sorted": ascending,
    "reversed": lambda rng, n, d: ascending(rng, n, d)[::-1],
}


def draw(law, rows, d, seed=0, gridpoints=None):
    """Returns observations and a grid."""
    rng = np.random.default_rng([rows, d, seed])
    return law(rng, rows, d), grid(rng, gridpoints or rows, d)
