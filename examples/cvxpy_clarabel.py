"""Clarabel through CVXPY:  semidev bench --external 'clarabel=python3 examples/cvxpy_clarabel.py'"""
import json
import sys
from pathlib import Path

import cvxpy as cp
import numpy as np

folder = Path(sys.argv[-1])
problem = json.loads((folder / "problem.json").read_text())
if problem["mps"] or problem["norm"] != "max" or problem["maxShort"] > 0:
    print("semidev unsupported it takes a floor and a cap, long-only, in the maximum norm", flush=True)
    sys.exit()
periods, assets, radius = problem["periods"], problem["assets"], problem["radius"]
returns = np.fromfile(folder / "returns.f64", "<f8").reshape(assets, periods).T
means = returns.mean(axis=0)

x = cp.Variable(assets, nonneg=True)
shortfalls = (means - returns) @ x
risk = cp.sum(cp.pos(shortfalls - radius)) / periods
if problem["model"] == "exact":
    risk = cp.maximum(risk, cp.sum(cp.pos(-shortfalls - radius)) / periods)
limits = [cp.sum(x) == 1]
if problem["maxWeight"] < 1:
    limits.append(x <= problem["maxWeight"])
if problem["targetReturn"] is not None:
    limits.append(means @ x >= problem["targetReturn"])
model = cp.Problem(cp.Minimize(radius + risk), limits)
# Compiling the model is off the clock, as building it is for the other peers.
data, chain, inverse = model.get_problem_data(cp.CLARABEL, solver_opts={})

print("semidev ready", flush=True)
for order in sys.stdin:
    answer = chain.solve_via_data(model, data, warm_start=False, solver_opts=problem["parameters"])
    model.unpack_results(answer, chain, inverse)
    x.value.astype("<f8").tofile(folder / "weights.f64")
    print("semidev done", model.solver_stats.num_iters, flush=True)
