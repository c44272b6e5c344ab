"""Times what a user of the command line waits for, beside NumPy and SciPy where they can do the same.

Usage: waits.py PROGRAM      Each figure is the median of five runs, or of as many as take a second.
"""
import os
import statistics
import subprocess
import sys
import tempfile
import time

import numpy as np
import scipy.io
import scipy.linalg
import scipy.optimize
import scipy.sparse.linalg

import inputs

PROGRAM = os.path.abspath(sys.argv[1])


def milliseconds(work):
    times = []
    while len(times) < 5 or sum(times) < 1000:
        start = time.perf_counter()
        work()
        times.append(1e3 * (time.perf_counter() - start))
    return statistics.median(times)


def run(line, before=()):
    done = subprocess.run([*before, PROGRAM, *line.split()], capture_output=True, text=True, check=False)
    if done.returncode > 1:  # 1 is a run that was not meant to converge, or an answer with a doubt
        sys.exit(done.stderr)
    return done


def ours(line):
    return milliseconds(lambda: run(line))


def table(title, *rows):
    print(f"\n{title}\n")
    for index, row in enumerate(rows):
        print("|", " | ".join(cell if isinstance(cell, str) else f"{cell:.0f}" for cell in row), "|", flush=True)
        if index == 0:
            print("|---" * len(row) + "|")


def analyse_in_numpy(path):
    a = np.loadtxt(path, delimiter=",")[:, :-1]
    d, lower, upper = np.diag(np.diag(a)), np.tril(a, -1), np.triu(a, 1)

    def radius(omega):
        sweep = scipy.linalg.solve_triangular(d + omega * lower, (1 - omega) * d - omega * upper, lower=True)
        return abs(np.linalg.eigvals(sweep)).max()

    return radius(1), scipy.optimize.minimize_scalar(radius, bounds=(0, 2), method="bounded")


def inverse_iteration_in_scipy(path):
    a = scipy.io.mmread(path).tocsc()
    factors = scipy.sparse.linalg.splu(a)
    x = np.ones(a.shape[0])
    while True:
        y = factors.solve(x)
        mu = y[abs(y).argmax()]
        x = y / mu
        if np.linalg.norm(a @ x - x / mu) <= 1e-10 * np.linalg.norm(x / mu):
            return 1 / mu


def beside_peers():
    idle = ours("solve --example paper-2x2")

    def row(name, line, peer, path):
        own, theirs = ours(line.format(path)) - idle, milliseconds(lambda: peer(path))
        return name, theirs, own, f"{theirs / own:.1f}×"

    inverse = "solve {} --as eigenproblem --method inverse-power"
    table(f"From the file to the answer, less the {idle:.0f} ms in which our process starts",
          ("Work", "NumPy or SciPy, ms", "Ours, ms", "Speed over theirs"),
          row("`analyse` of a dense 200 × 200", "analyse {}", analyse_in_numpy, inputs.dense(200, False)),
          row("The same, symmetric and definite", "analyse {}", analyse_in_numpy, inputs.dense(200, True)),
          row("Inverse iteration, sparse, 961 unknowns", inverse, inverse_iteration_in_scipy, inputs.laplacian(31)),
          row("The same, 10,000 unknowns", inverse, inverse_iteration_in_scipy, inputs.laplacian(100)),
          row("The same, with mixed signs", inverse, inverse_iteration_in_scipy, inputs.laplacian(100, True)))


def at_two_sizes():
    def row(name, line, small, large):
        return name, ours(line.format(small)), ours(line.format(large))

    plate = "solve --example bracket --nodes {} "
    drawn = inputs.strokes(100), inputs.strokes(1000)
    table("The whole process",
          ("Work", "Small, ms", "Large, ms"),
          row("ω scan of the bracket, at 41 and 129 nodes", plate + "--export omega-scan=a.csv", 41, 129),
          row("Web page of the fin, and of the bracket", "solve --example {} --page a.html", "fin", "bracket"),
          row("Anderson for 600 sweeps, with a memory of 50 and 200",
              plate.format(129) + "--omega 1 --sweeps 600 --accel anderson --order {}", 50, 200),
          row("100 and 1,000 overlapping brush strokes", "solve {}", *drawn),
          row("Scan of a constant on a rod of 50 and 500", "solve {} --scan c=0.01:1 --export scan=a.csv", inputs.rod(50), inputs.rod(500)),
          row("A rule of 20,000 and 200,000 unknowns, by CG", "solve {} --method cg", inputs.rod(20_000), inputs.rod(200_000)),
          row("PageRank of 10,000 and 100,000 pages", "solve {}", inputs.links(10_000), inputs.links(100_000)),
          row("V-cycle with its Stages, at 41 and 129 nodes", plate + "--method v-cycle --export stages=a.png", 41, 129),
          row("CG with ILU(0), at 41 and 129 nodes", plate + "--method cg --precondition ilu", 41, 129),
          row("Best ω of line SOR, at 41 and 129 nodes", plate + "--block rows --omega best", 41, 129))
    peak = run("solve " + drawn[1], ("time", "--format=%M")).stderr.split()[-1]
    print(f"\nThe 1,000 strokes take {int(peak) * 1024 / 1e6:.0f} MB at their peak.")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    beside_peers()
    at_two_sizes()
