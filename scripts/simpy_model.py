#!/usr/bin/python3
"""The model of docs/leadtime.md on SimPy, for cmd/internal/bench. It knows no departments and no capacities.

Standard input has the lots, the machines and the assumptions as JSON. The answer has the mean lead time,
its 95% margin, the steps that were simulated and the CPU time that they took.
"""

import itertools
import json
import math
import random
import statistics
import sys
import time

import simpy

OUTSIDE = -1
BATCHES = 20
STUDENT = 2.093  # for so many batches


class Machine(simpy.Resource):
    def __init__(self, env, cell):
        super().__init__(env)
        self.cell = cell
        self.booked = 0.0  # until when, with all that is in its queue


class Shop:
    def __init__(self, model):
        self.env, self.random, self.assumed = simpy.Environment(), random.Random(1), model["Assumptions"]
        self.machines = [[Machine(self.env, cell) for cell in cells or []] for cells in model["Copies"]]
        self.lead_times, self.steps = [], 0

    def arrivals(self, lots):
        counts = list(itertools.accumulate(lot["Count"] for lot in lots))
        while True:
            yield self.env.timeout(self.random.expovariate(counts[-1] / self.assumed["Period"]))
            self.env.process(self.make(self.random.choices(lots, cum_weights=counts)[0]))

    def draw(self, step):
        variance = self.assumed["Variation"] ** 2
        factor = self.random.gammavariate(1 / variance, variance) if variance else 1
        saving = self.assumed["SetupSaving"] * step["InCell"]
        return factor * step["Setup"] * (1 - saving), factor * step["Run"]

    def choose(self, step, cell):
        """A shared service has no machine."""
        machines, now = self.machines[step["Machine"]], self.env.now
        if step["InCell"]:
            machines = [machine for machine in machines if machine.cell == cell]
        return min(machines, key=lambda m: (max(m.booked, now), m.cell != OUTSIDE, m.booked), default=None)

    def make(self, lot):
        env, arrival, steps, pieces = self.env, self.env.now, lot["Steps"], max(1, lot["Pieces"])
        times = [self.draw(step) for step in steps]
        for at, step in enumerate(steps):
            setup, run = times[at]
            machine = self.choose(step, lot["Cell"])
            if machine:
                machine.booked = max(machine.booked, env.now) + setup + run
                request = machine.request()
                yield request
            done = env.timeout(setup + run)
            if machine:
                done.callbacks.append(lambda _, machine=machine, request=request: machine.release(request))
            self.steps += 1
            moves_on = at + 1 < len(steps) and steps[at + 1]["Machine"] != step["Machine"]
            stays_in_cell = moves_on and step["InCell"] and steps[at + 1]["InCell"]
            if stays_in_cell and self.assumed["Overlap"]:
                next_setup, next_run = times[at + 1]
                yield env.timeout(max(setup + run / pieces, setup + run + next_run / pieces - next_setup - next_run))
                continue
            yield done
            if moves_on and not stays_in_cell:
                yield env.timeout(self.assumed["HandOver"])
        self.lead_times.append(env.now - arrival)


def main():
    model = json.load(sys.stdin)
    shop, began = Shop(model), time.process_time()
    shop.env.process(shop.arrivals(model["Lots"]))
    while shop.steps < model["Steps"]:
        shop.env.run(until=shop.env.now + model["Assumptions"]["Period"])
    seconds = time.process_time() - began
    size = len(shop.lead_times) // (BATCHES + 1)  # the first batch is the warm-up
    means = [statistics.fmean(shop.lead_times[k * size:(k + 1) * size]) for k in range(1, BATCHES + 1)]
    margin = STUDENT * statistics.stdev(means) / math.sqrt(BATCHES)
    json.dump({"Hours": statistics.fmean(means), "Margin": margin, "Steps": shop.steps, "Seconds": seconds}, sys.stdout)


if __name__ == "__main__":
    main()
