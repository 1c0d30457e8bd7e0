"""The recordings of examples/. `python -m tests.support.example_files` writes them again."""

import numpy as np

from tests.support.paths import EXAMPLES
from tests.support.synthetic import CURVE, esc, table, waves, whsc, whtc
from tests.support.synthetic_trip import trip, wnte, wnte_points


def files():
    curve = {"n_map [rpm]": (list(CURVE), "g"), "M_map [Nm]": (list(CURVE.values()), "g")}
    points = np.arange(0.0, 1001, 100)
    reading = 1.002 * points + 0.4 + 1.5 * waves(points, 370, 230)
    return {
        "whtc/cold.csv": table(whtc(warm=False)),
        "whtc/hot.csv": table(whtc(warm=True)),
        "whtc/full-load.csv": table(curve),
        "whsc/run.csv": table(whsc()),
        "whsc/full-load.csv": table(curve),
        "in-service/trip.csv": table(trip()),
        "off-cycle/run.csv": table(wnte()),
        "off-cycle/points.csv": table(wnte_points()),
        "off-cycle/full-load.csv": table(curve),
        "esc/modes.csv": table(esc()),
        "linearity/analyser.csv": table({"x [ppm]": (points, "g"), "y [ppm]": (reading, ".1f")}),
    }


if __name__ == "__main__":
    for name, text in files().items():
        path = EXAMPLES / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"# Synthetic data: no engine was measured.\n{text}")
