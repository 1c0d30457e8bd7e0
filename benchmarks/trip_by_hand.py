"""The baseline: a trip's work and CO2 windows under character E, scripted with pandas."""

import sys

import numpy as np
import pandas as pd

W_REF, CO2_REF, P_MAX, RATE = 18.0, 14.0, 130.0, 10
LIMITS = {"NOx": 0.46, "CO": 4.0, "HC": 0.16, "PN": 6e11}

data = pd.read_csv(sys.argv[1])
data.columns = [heading.split()[0] for heading in data.columns]
running = data.index[data["n"] > 50]
data = data.loc[max(running[0], (data["T_coolant"] >= 303).idxmax()) : running[-1]]
flow = data["q_mew"] / 3600
rates = pd.DataFrame(
    {
        "work": data["n"] * data["M"] * np.pi / 30000 / 3600,
        "CO2": 0.001517 * data["c_CO2w"] * 10 * flow,
        "NOx": 0.001586 * data["c_NOxw"] * flow,
        "CO": 0.000966 * data["c_COw"] * flow,
        "HC": 0.000482 * data["c_HCw"] * flow,
        "PN": data["c_PN"] * 1e6 * flow / 1.2943,
    }
)
sums = (rates.clip(lower=0).cumsum() / RATE).reset_index(drop=True)
cold, is_warm = (data["T_coolant"] < 343).to_numpy(), (data["T_coolant"] >= 343).cummax().to_numpy()
for measure, reference in (("work", W_REF), ("CO2", CO2_REF)):
    ends = np.searchsorted(sums[measure], sums[measure] + reference)
    starts = np.flatnonzero(ends < len(sums))
    windows = sums.iloc[ends[starts]].reset_index(drop=True) - sums.iloc[starts]
    work = windows[measure] * W_REF / reference
    valid = (work if measure == "work" else W_REF) * 3600 * RATE / (
        ends[starts] - starts
    ) > 0.1 * P_MAX
    for name, limit in LIMITS.items():
        factors = windows[name] / work / limit
        warm = factors[valid & is_warm[starts]].quantile(0.9)
        print(measure, name, f"{0.14 * factors[valid & cold[starts]].max() + 0.86 * warm:.7g}")
