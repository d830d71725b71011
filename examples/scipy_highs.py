"""HiGHS through SciPy:  semidev bench --external 'scipy=python3 examples/scipy_highs.py'"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

folder = Path(sys.argv[-1])
problem = json.loads((folder / "problem.json").read_text())
if problem["mps"] or problem["norm"] != "max" or problem["maxShort"] > 0:
    print("semidev unsupported it takes a floor and a cap, long-only, in the maximum norm", flush=True)
    sys.exit()
periods, assets, radius = problem["periods"], problem["assets"], problem["radius"]
returns = np.fromfile(folder / "returns.f64", "<f8").reshape(assets, periods).T
means = returns.mean(axis=0)

# The variables are the weights, the risk above the radius, and each side's shortfalls.
signs = [1, -1] if problem["model"] == "exact" else [1]
shortfalls = len(signs) * periods
deviations = np.vstack([sign * (means - returns) for sign in signs])
averages = sparse.kron(sparse.eye(len(signs)), np.full((1, periods), 1 / periods))
rows = [[deviations, None, -sparse.eye(shortfalls)], [None, -np.ones((len(signs), 1)), averages]]
limits = [radius] * shortfalls + [0] * len(signs)
if problem["targetReturn"] is not None:
    rows.append([-means[None], None, None])
    limits.append(-problem["targetReturn"])
lp = dict(
    c=np.r_[np.zeros(assets), 1, np.zeros(shortfalls)],
    A_ub=sparse.bmat(rows, format="csc"),
    b_ub=limits,
    A_eq=[np.r_[np.ones(assets), np.zeros(1 + shortfalls)]],
    b_eq=[1],
    bounds=[(0, problem["maxWeight"])] * assets + [(0, None)] * (1 + shortfalls),
    method=problem["parameters"].get("method", "highs"),
)

print("semidev ready", flush=True)
for order in sys.stdin:
    result = linprog(**lp)
    if not result.success:
        sys.exit(result.message)
    result.x[:assets].astype("<f8").tofile(folder / "weights.f64")
    print("semidev done", result.nit, flush=True)
