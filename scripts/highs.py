#!/usr/bin/python3
"""The benchmarks' peer: Model 3 with the rows z_ij <= z_jj, on HiGHS.

Reads {"routes": [[[machine, ...], ...], ...], "copies": [...], "cells": p, "max_size": U} from standard input.
Prints the optimum, the seconds that HiGHS took to prove it, and the bound of the linear program.
"""

import json
import sys
import time

import numpy as np
from scipy import optimize, sparse

shop = json.load(sys.stdin)
cells, types = shop["cells"], len(shop["copies"])

together = np.zeros((types, types))
for plans in shop["routes"]:
    met = np.zeros((types, types), dtype=bool)
    for route in plans:
        met[np.ix_(route, route)] = True
    together += met
either = np.add.outer(together.diagonal(), together.diagonal()) - together
similarity = together / np.maximum(either, 1)
np.fill_diagonal(similarity, 0)

type_of = np.repeat(np.arange(types), np.minimum(shop["copies"], cells))
machines = len(type_of)
identity, ones = sparse.identity(machines), np.ones((1, machines))
# z[i][j] is variable i * machines + j, and row j of median picks z[j][j].
median = sparse.identity(machines**2, format="csr")[:: machines + 1]
copies_of_type = sparse.csr_matrix(np.equal.outer(np.arange(types), type_of).astype(float))
rows = [
    optimize.LinearConstraint(sparse.kron(identity, ones), 1, 1),
    optimize.LinearConstraint(sparse.csr_matrix(ones) @ median, cells, cells),
    optimize.LinearConstraint(sparse.kron(ones, identity) - shop["max_size"] * median, -np.inf, 0),
    optimize.LinearConstraint(sparse.kron(copies_of_type, identity) - sparse.kron(np.ones((types, 1)), median), -np.inf, 0),
]
cost = -similarity[np.ix_(type_of, type_of)].ravel()


def solve(integer):
    found = optimize.milp(cost, constraints=rows, bounds=optimize.Bounds(0, 1), integrality=np.full(cost.size, integer), options={"mip_rel_gap": 0})
    if not found.success:
        sys.exit(found.message)
    return -found.fun


began = time.perf_counter()
optimum = solve(1)
print(optimum, time.perf_counter() - began, solve(0))
