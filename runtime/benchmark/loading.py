"""Times the loading of large CSV files against pandas."""
import sys
import tempfile
from pathlib import Path
from statistics import median

import numpy as np

from scripts import seconds

ROWS = 1_000_000
PANDAS = [sys.executable, "-c", "import pandas; pandas.read_csv('data.csv')"]


def numbers(form):
    return lambda rng: map(form.format, rng.normal(size=ROWS).tolist())


def dates(rng):
    return (np.datetime64("1990-01-01") + np.sort(rng.integers(0, 12_000, ROWS))).astype(str).tolist()


def labels(rng):
    return rng.choice(["Fire", "Motor", "Marine", "Liability", "Property damage"], ROWS).tolist()


def claim_numbers(rng):
    return map("CL-{:07}".format, rng.permutation(ROWS).tolist())


def amounts(rng):
    return map('"${:,.2f}"'.format, np.exp(rng.normal(8, 1.5, ROWS)).tolist())


def several(count, column):
    return {f"X{j + 1}": column for j in range(count)}


SHORT = numbers("{:.6f}")
LONG = numbers("{:.17g}")

FILES = {
    "2 numbers, six decimals": several(2, SHORT),
    "10 numbers, six decimals": several(10, SHORT),
    "date and 5 numbers, six decimals": {"Date": dates, **several(5, SHORT)},
    "date, label and 3 numbers, six decimals": {"Date": dates, "Line": labels, **several(3, SHORT)},
    "claim number, label and 3 numbers, six decimals": {"Claim": claim_numbers, "Line": labels, **several(3, SHORT)},
    "date and 5 numbers, 17 digits": {"Date": dates, **several(5, LONG)},
    "date and 5 quoted dollar amounts": {"Date": dates, **several(5, amounts)},
}


def write(path, columns):
    rng = np.random.default_rng(0)
    with path.open("w") as file:
        print(*columns, sep=",", file=file)
        file.writelines(",".join(row) + "\n" for row in zip(*(column(rng) for column in columns.values())))


def measure(launcher, runs):
    """Yields each file's description, and the median seconds of a whole process of Outward and of pandas."""
    commands = [[launcher, "run", "load.risk"], PANDAS]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "load.risk").write_text('load data "data.csv"\n')
        for description, columns in FILES.items():
            write(folder / "data.csv", columns)
            ours, theirs = zip(*([seconds(command, folder) for command in commands] for _ in range(runs)))
            yield description, median(ours), median(theirs)
