"""The shipped examples, opened so that a test can change their recordings and values."""

import copy
from functools import cache

import numpy as np
import pandas as pd
import yaml

import regcalc
from tests.support.paths import EXAMPLES


@cache
def _read(name):
    description = yaml.safe_load((EXAMPLES / name / "test.yaml").read_text())
    files = {run: source["file"] for run, source in description["runs"].items()}
    frames = {run: pd.read_csv(EXAMPLES / name / file, comment="#") for run, file in files.items()}
    return description, {run: frame.astype(float) for run, frame in frames.items()}


class Example:
    """A copy of an example. A column is named by its heading, without the unit."""

    def __init__(self, name):
        self.name = name
        self.description, self.frames = copy.deepcopy(_read(name))
        self.values = self.description["values"]

    def heading(self, column):
        frame = next(iter(self.frames.values()))
        return next(each for each in frame if each.partition(" [")[0] == column)

    def change(self, column, change, runs=None):
        """Replace a column by `change` of its values, in some runs or in all."""
        for run in runs or self.frames:
            values = self.frames[run][self.heading(column)].to_numpy().copy()
            self.frames[run][self.heading(column)] = change(values)
        return self

    def scale(self, column, factor, runs=None):
        return self.change(column, lambda values: values * factor, runs)

    def hold(self, column, start, stop, value=None, runs=None):
        """Keep a column at one value between two samples, by default at the first one's."""

        def held(values):
            values[start:stop] = values[start] if value is None else value
            return values

        return self.change(column, held, runs)

    def add_noise(self, column, deviation, decimals=2):
        random = np.random.default_rng(1)
        return self.change(
            column, lambda x: (x + random.normal(0, deviation, x.size)).round(decimals)
        )

    def run(self, report=None, **keys):
        description = copy.deepcopy(self.description) | keys
        for run, frame in self.frames.items():
            description["runs"][run]["file"] = frame
        files = regcalc.FileSource(EXAMPLES / self.name)
        if report:
            return regcalc.report(description, report, files=files)
        return regcalc.run(description, files=files)
