"""Prints the tables of docs/performance.md. Start it with the script `run`, which builds the Java side."""
import argparse
from statistics import mean, median

import inputs
import solvers

# Rows, dimension, and the goal for the faster peer's time over ours.
CASES = [(1000, 2, 15), (4000, 2, 40), (10_000, 2, 75), (1000, 3, 5), (4000, 3, 5), (1000, 5, 5), (4000, 5, 5),
         (2500, 9, 3)]
# SciPy always gets this long, so that its optimum is compared too on the small cases.
SCIPY_GRACE = 2.0


def header(title, *names):
    print(f"\n{title}\n")
    line(*names)
    line(*["---"] * len(names))


def line(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def ms(seconds):
    return f"{seconds * 1000:,.{1 if seconds < 0.1 else 0}f}"


def mean_solve(engine, law, rows, d, samples, gridpoints=None):
    draws = (inputs.draw(law, rows, d, seed, gridpoints) for seed in range(samples))
    return mean(engine.time("solve", *draw, repeat_for=0.3).seconds for draw in draws)


def race(engine, rows, grid, with_scipy):
    """Returns the seconds of all three, None for a SciPy that was stopped, after comparing their optima."""
    before = engine.time("solve", rows, grid)
    pot = solvers.pot(rows, grid)
    after = engine.time("solve", rows, grid)
    scipy = solvers.scipy(rows, grid, max(pot.seconds, SCIPY_GRACE)) if with_scipy else None
    for peer in filter(None, (pot, scipy)):
        if abs(peer.result - before.result) > 1e-11 * abs(peer.result):
            raise SystemExit(f"the optima differ: {before.result!r} against the peer's {peer.result!r}")
    return (before.seconds + after.seconds) / 2, pot.seconds, scipy and scipy.seconds


def peers(engine, options):
    header("One solve, in ms. The optima agree to 1e-11. SciPy is stopped once it has taken longer than POT.",
           "rows", "d", "law", "Outward", "POT", "SciPy", "faster peer / Outward", "goal")
    for rows, d, goal in CASES:
        if rows > options.peers_up_to:
            continue
        with_scipy = rows <= options.scipy_up_to
        for name, law in inputs.LAWS.items():
            seeds = range(options.samples if rows <= 1000 else 1)
            ours, pot, scipy = zip(*(race(engine, *inputs.draw(law, rows, d, seed), with_scipy) for seed in seeds))
            fastest = mean(min(a, b or a) for a, b in zip(pot, scipy))
            scipy_cell = ms(mean(scipy)) if all(scipy) else "stopped" if with_scipy else "not run"
            line(f"{rows:,}", d, name, ms(mean(ours)), ms(mean(pot)), scipy_cell, f"{fastest / mean(ours):.1f}", goal)


def scaling(engine, options):
    header("Ten times the rows, d = 2, in a heap of 512 MB, in ms.", "law", "10,000", "100,000", "ratio", "goal")
    for name, law in inputs.LAWS.items():
        small = mean_solve(engine, law, 10_000, 2, 2 * options.samples)
        large = mean_solve(engine, law, 100_000, 2, options.samples)
        line(name, ms(small), ms(large), f"{large / small:.1f}", "at most 20")


def unequal(engine, options):
    header("Other grid sizes, as multiples of the square case's time, d = 2. Goal for the first three: at most 4.",
           "rows", "law", "square, ms", "twice", "half", "rows + 1", "rows + 10", "0.73 rows")
    for rows in (1000, 10_000):
        for name, law in inputs.LAWS.items():
            square, *others = (mean_solve(engine, law, rows, 2, options.samples, n)
                               for n in (rows, 2 * rows, rows // 2, rows + 1, rows + 10, rows * 73 // 100))
            line(f"{rows:,}", name, ms(square), *(f"{other / square:.1f}" for other in others))


def margin(engine, options):
    header("Finding lambda for 10,000 rows, d = 2, in solves. The goal is at most 3.", "law", "1 grid", "10 grids")
    for name, law in inputs.LAWS.items():
        rows, _ = inputs.draw(law, 10_000, 2)
        grids = [inputs.draw(law, 10_000, 2, seed)[1] for seed in range(10)]
        solve = engine.time("solve", rows, grids[0]).seconds
        line(name, *(f"{engine.time('lambda', rows, *grids[:m]).seconds / solve:.2f}" for m in (1, 10)))


def shapes(engine, options):
    sizes = [(4000, 2), (4000, 3), (50_000, 2)]
    header("Hard shapes, as multiples of the time for normal data.", "shape", *(f"{n:,}, d = {d}" for n, d in sizes))

    def times(law):
        return [mean_solve(engine, law, rows, d, options.samples if rows < 10_000 else 1) for rows, d in sizes]

    ordinary = times(inputs.normal)
    line("normal, ms", *map(ms, ordinary))
    for name, shape in inputs.SHAPES.items():
        line(name, *(f"{seconds / unit:.1f}" for seconds, unit in zip(times(shape), ordinary)))


def cores(engine, options):
    header("A fit with ten grids, t3, d = 2, by the wall clock, in ms. The ranks are identical.",
           "rows", "one thread", "two threads", "ratio", "goal")
    for size in (1000, 10_000):
        rows, _ = inputs.draw(inputs.LAWS["t3"], size, 2)
        engine.time("fit-on-2", rows, repeat_for=2)
        pairs = [[engine.time(f"fit-on-{threads}", rows, repeat_for=1) for threads in (1, 2)]
                 for _ in range(options.samples)]
        if len({timing.result for pair in pairs for timing in pair}) != 1:
            raise SystemExit("the ranks depend on the number of threads")
        one, two = (median(timing.seconds for timing in timings) for timings in zip(*pairs))
        line(f"{size:,}", ms(one), ms(two), f"{one / two:.2f}", "at least 1.7")


def million(engine, options):
    header("A million rows, d = 2, in a heap of 1 GB.", "law", "seconds", "longest wait for a cancel, seconds")
    with solvers.Outward("1g") as larger:
        timing = larger.time("cancellation", *inputs.draw(inputs.LAWS["t3"], 1_000_000, 2))
    line("t3", f"{timing.seconds:.0f}", f"{timing.result:.2f}")


PARTS = {"peers": peers, "scaling": scaling, "unequal": unequal, "lambda": margin, "shapes": shapes, "cores": cores,
         "million": million}


def main():
    parser = argparse.ArgumentParser(prog="run", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all but million")
    parser.add_argument("--samples", type=int, default=3, help="data sets behind a figure, where they are cheap")
    parser.add_argument("--peers-up-to", type=int, default=10_000, metavar="ROWS", help="skip larger races")
    parser.add_argument("--scipy-up-to", type=int, default=10_000, metavar="ROWS", help="above, race POT alone")
    options = parser.parse_args()
    for part in options.parts:
        if part not in PARTS:
            parser.error(f"there is no part '{part}'; choose from {', '.join(PARTS)}")
    if options.samples < 1:
        parser.error("--samples must be at least 1")
    with solvers.Outward("512m") as engine:
        for d in (2, 3, 5, 9, 2):
            for law in inputs.LAWS.values():
                engine.time("solve", *inputs.draw(law, 1500, d, seed=99), repeat_for=1)
        for part in options.parts or [name for name in PARTS if name != "million"]:
            PARTS[part](engine, options)


if __name__ == "__main__":
    main()
