"""Times the loading of large CSV files against pandas. To run it alone: python3 loading.py LAUNCHER"""
import pathlib
import subprocess
import sys
import tempfile
import time
from statistics import median

import numpy as np

ROWS = 1_000_000
RUNS = 3
# Debian's python3-pandas belongs to the system's interpreter.
PANDAS = ["/usr/bin/python3", "-c", "import pandas; pandas.read_csv('data.csv')"]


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


def seconds(command, folder):
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def measure(launcher: pathlib.Path) -> list[tuple[str, float, float]]:
    """Returns each file's description, and the median seconds of a whole process of Outward and of pandas."""
    commands = [[str(launcher.absolute()), "run", "load.risk"], PANDAS]
    results = []
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "load.risk").write_text('load data "data.csv"\n')
        for description, columns in FILES.items():
            write(folder / "data.csv", columns)
            if not results:
                # A first start may build the jar and its archive of classes.
                for command in commands:
                    seconds(command, folder)
            ours, theirs = zip(*([seconds(command, folder) for command in commands] for _ in range(RUNS)))
            results.append((description, median(ours), median(theirs)))
    return results


if __name__ == "__main__":
    for description, ours, theirs in measure(pathlib.Path(sys.argv[1])):
        print(f"| {description} | {ours:.2f} | {theirs:.2f} | {ours / theirs:.1f} |")
