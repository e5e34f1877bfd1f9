"""Real tables, and seeded ones that behave like them: trending, nearly collinear, skewed and of unlike scales."""
from pathlib import Path

import numpy as np

SAMPLES = Path(__file__).resolve().parents[2] / "samples"


def read(file, columns):
    rows = np.genfromtxt(file, delimiter=",", skip_header=1, usecols=columns)
    return rows[~np.isnan(rows).any(axis=1)]


def trending():
    """Like 150 years of monthly prices and earnings."""
    rng = np.random.default_rng(2)
    common = np.cumsum(0.004 + 0.03 * rng.standard_normal((2000, 1)), axis=0)
    own = np.cumsum(0.01 * rng.standard_normal((2000, 10)), axis=0)
    return np.exp(common + own) * np.repeat([1000, 1, 0.1, 0.01], [1, 3, 3, 3])


def claims(rows, d):
    """Like a claims listing: rounded, skewed amounts that share a size, ever smaller and ever more often 0."""
    rng = np.random.default_rng([rows, d])
    amounts = np.exp(rng.normal(0, 1.1, (rows, 1)) + rng.normal(0, 0.8, (rows, d))) * np.geomspace(5000, 20, d)
    return np.where(rng.random((rows, d)) < np.linspace(0, 0.8, d), 0, amounts.round(2))


def danish():
    return read(SAMPLES / "data/danish-fire.csv", (1, 2, 3))


def returns(rows, d):
    """Like daily returns: t4 with the correlation 0.5 and a standard deviation of 2%."""
    rng = np.random.default_rng([rows, d])
    normal = (rng.normal(size=(rows, 1)) + rng.normal(size=(rows, d))) / 100
    return normal / np.sqrt(rng.chisquare(4, (rows, 1)) / 4)


def for_races(vendors):
    """Yields names and rows. The vendors' files may not be passed on, so they are used where the folder has them."""
    yield "trending prices and earnings (generated)", trending()
    if (vendors / "AAPL.csv").exists():
        yield "Apple's open, high, low, close, adjusted", read(vendors / "AAPL.csv", range(1, 6))[-3000:]
    if (vendors / "us-9-stocks-returns.csv").exists():
        yield "returns of nine stocks", read(vendors / "us-9-stocks-returns.csv", range(9))
    yield "Danish fire amounts", danish()
    yield "loss and ALAE", read(SAMPLES / "data/loss-alae.csv", (0, 1))
    yield "claims listing (generated)", claims(3000, 6)


def for_even_grids():
    amounts = danish()
    yield "Danish, logarithms", np.log(amounts[(amounts > 0).all(axis=1)])
    yield "Danish amounts", amounts
    yield "t4, correlation 0.5", returns(750, 2)
    yield "t4, correlation 0.5", returns(750, 5)
