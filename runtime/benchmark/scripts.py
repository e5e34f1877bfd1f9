"""Times whole scripts as an analyst runs them: a new process each time, with the report written."""
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np

import tables

# A script that takes longer than this many seconds is run once.
LONG = 20


def seconds(command, folder):
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def write(folder, name, rows, *statements):
    """Writes a table, and a script that loads it."""
    names = ",".join(f"Amount{chr(ord('A') + column)}" for column in range(rows.shape[1]))
    np.savetxt(folder / f"{name}.csv", rows, fmt="%.8g", delimiter=",", header=names, comments="")
    (folder / f"{name}.risk").write_text("\n".join([f'load data "{name}.csv"', *statements, ""]))
    return [f"{name}.risk"]


def cases(launcher, vendors, folder):
    """Yields descriptions, and the arguments of `outward run`."""
    yield "`measure rho` on 200 rows", write(folder, "small", tables.danish()[:200], "measure rho")
    google, apple = (vendors.absolute() / name for name in ("GOOG.csv", "AAPL.csv"))
    if google.exists() and apple.exists():
        for name in ("google-apple", "google-apple-backtest"):
            yield f"`{name}.risk`", [tables.SAMPLES / f"paper/{name}.risk", "--out", folder / name,
                                     "--set", f"google={google}", "--set", f"apple={apple}"]
    for size in (2000, 20_000):
        for fit in ("fit", "fit xi 300"):
            script = write(folder, "returns", tables.returns(size, 2), fit, "measure rho")
            yield f"`{fit}` and `measure rho` on {size:,} x 2 returns", script
    for name, rows in [("trending", tables.trending()), ("claims", tables.claims(22_000, 6)),
                       ("many claims", tables.claims(43_000, 10))]:
        script, = write(folder, name, rows)
        (folder / script).unlink()
        seconds([launcher, "new", f"{name}.csv"], folder)
        yield f"the starter script for {name}, {len(rows):,} x {rows.shape[1]}", [script]


def measure(launcher, vendors, runs):
    """Yields each script's description and median seconds."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for description, arguments in cases(launcher, vendors, folder):
            command = [launcher, "run", *arguments]
            times = [seconds(command, folder)]
            times += [seconds(command, folder) for _ in range(runs - 1 if times[0] < LONG else 0)]
            yield description, median(times)
