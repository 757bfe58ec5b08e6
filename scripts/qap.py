#!/usr/bin/python3
"""The floor's benchmark: `place` on the literature's grids and rows, and SciPy's quadratic_assignment on the grids.

Takes the folder with floor.tsv, and prints a table and its summary. SciPy restarts its FAQ method, and polishes the best result by 2-opt,
for the processor time that `place` has used. It has no method for rows of unequal machines.
"""

import csv
import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import optimize

LIMITS = {"grid": "10s", "row": "5s"}
ROUNDING = 1e-9


def place(hall, widths, flows, limit):
    """Returns the travel, the seconds and the processor's seconds."""
    lines = ["Part,Step,Machine,Demand,Width,Depth"]
    lone = [((machine,), 1) for machine in range(1, len(widths) + 1)]
    for part, (route, trips) in enumerate([((a, b), trips) for a, b, trips in flows] + lone):
        lines += [f"P{part},{step},M{machine},{trips},{widths[machine - 1]},1" for step, machine in enumerate(route, 1)]
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as table:
        print(*lines, sep="\n", file=table, flush=True)
        flags = ["--no-cells", "--hall", "{}x{}".format(*hall), "--gap", "0", "--time-limit", limit, "--json"]
        answer = json.loads(subprocess.run(["bin/cellwright-cli", "place", table.name, *flags], capture_output=True, check=True).stdout)
    return answer["travel"], answer["seconds"], resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


def peer(hall, flows, seconds):
    y, x = np.divmod(np.arange(hall[0] * hall[1]), hall[0])
    distances = abs(x[:, None] - x) + abs(y[:, None] - y)
    trips = np.zeros(distances.shape)
    for a, b, count in flows:
        trips[a - 1, b - 1] += count / 2
        trips[b - 1, a - 1] += count / 2
    random, results, end = np.random.default_rng(1), [], time.process_time() + seconds
    while not results or time.process_time() < end:
        results.append(optimize.quadratic_assignment(trips, distances, options={"P0": "randomized", "rng": random}))
    best = min(results, key=lambda result: result.fun)
    guess = np.column_stack([np.arange(len(trips)), best.col_ind])
    return optimize.quadratic_assignment(trips, distances, method="2opt", options={"partial_guess": guess}).fun


folder = Path(sys.argv[1])
print("| Instance | Machines | Best known | Above it | s | SciPy, above it |\n|---|--:|--:|--:|--:|--:|")
results, peers = {suite: [] for suite in LIMITS}, []
with open(folder / "floor.tsv", newline="") as cases:
    for case in csv.DictReader(cases, delimiter="\t"):
        text = (folder / "floor" / f"{case['name']}.txt").read_text()
        hall, widths, *flows = [list(map(int, line.split())) for line in text.splitlines()]
        known = float(case["travel"])
        travel, seconds, used = place(hall, widths, flows, LIMITS[case["suite"]])
        results[case["suite"]].append((travel / known - 1, len(widths), seconds))
        theirs = ""
        if case["suite"] == "grid":
            peers.append(peer(hall, flows, used) / known - 1)
            theirs = f"{peers[-1]:.2%}"
        print(f"| {case['name']} | {len(widths)} | {known:,.10g} | {travel / known - 1:.2%} | {seconds:.1f} | {theirs} |", flush=True)

print()
for suite, runs in results.items():
    above, machines, seconds = zip(*runs)
    reached = sum(share < ROUNDING for share in above)
    print(f"`place` reaches the best known travel on {reached} of {len(runs)} {suite}s of up to {max(machines)} machines, in at most {max(seconds):.1f} s.")
    if reached < len(runs):
        print(f"It is up to {max(above):.2%} above it on the others.")
print(f"SciPy reaches it on {sum(share < ROUNDING for share in peers)} of the grids, and is up to {max(peers):.2%} above it.")
