"""The three solvers. Each gives its processor seconds and the optimal mean inner product."""
import multiprocessing
import signal
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
import ot
from scipy.optimize import linear_sum_assignment

TARGET = Path(__file__).resolve().parent / "target"


class Timing(NamedTuple):
    seconds: float
    result: float


class Outward:
    """One Java process, which stays warm between requests."""

    def __init__(self, heap):
        classpath = f"{TARGET}/classes:{TARGET}/dependency/*"
        command = ["java", f"-Xmx{heap}", "-XX:+UseSerialGC", "-cp", classpath, "org.outward.benchmark.Stopwatch"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.process.terminate()
        self.process.wait()

    def time(self, task, rows, *grids, repeat_for=0.5):
        with tempfile.TemporaryDirectory() as folder:
            files = [f"{folder}/{k}" for k in range(1 + len(grids))]
            for points, file in zip((rows, *grids), files):
                points.astype(">f8").tofile(file)
            print(task, repeat_for, rows.shape[1], *files, sep="\t", file=self.process.stdin, flush=True)
            answer = self.process.stdout.readline()
        if not answer:
            raise SystemExit(f"the engine failed on {task} with {len(rows)} rows")
        return Timing(*map(float, answer.split("\t")))


def pot(rows, grid):
    """The peers get the usual squared distances, and are not charged for computing them."""
    costs = ot.dist(rows, grid)
    start = time.process_time()
    plan, log = ot.emd([], [], costs, numItermax=2**31 - 1, log=True)
    seconds = time.process_time() - start
    if log["warning"]:
        raise SystemExit(f"POT did not finish: {log['warning']}")
    return Timing(seconds, float(np.sum(rows * (plan @ grid))))


def optimum(rows, grid):
    """From the inner products themselves, since rounded squares drown the digits of large amounts. Not timed."""
    _, partners = linear_sum_assignment(rows @ grid.T, maximize=True)
    return float(np.sum(rows * grid[partners]) / len(rows))


def scipy(rows, grid, limit):
    """Returns None if it was stopped after `limit` seconds."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.Process(target=_scipy_in_child, args=(rows, grid, limit, sender))
    child.start()
    child.join()
    if child.exitcode == -signal.SIGPROF:
        return None
    if child.exitcode != 0:
        raise SystemExit(f"SciPy failed with status {child.exitcode}")
    return receiver.recv()


def _scipy_in_child(rows, grid, limit, sender):
    costs = ot.dist(rows, grid)
    signal.setitimer(signal.ITIMER_PROF, limit)  # its signal ends the process
    start = time.process_time()
    _, partners = linear_sum_assignment(costs)
    seconds = time.process_time() - start
    signal.setitimer(signal.ITIMER_PROF, 0)
    sender.send(Timing(seconds, float(np.sum(rows * grid[partners]) / len(rows))))
