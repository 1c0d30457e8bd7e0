"""A copy of an example that passes, to spoil."""

import shutil

import pandas as pd
import yaml

import regcalc
from tests.support.paths import EXAMPLES

# What a test on the bench declares, if it gives neither a recording nor its conditions.
VALIDITY_DECLARED = dict.fromkeys(
    [
        "run_duration", "cycle_covered", "work_ratio", "cycle_validation", "cold_start", "hot_soak",
        "whsc_preconditioning", "drift_verification",
    ],
    "a report",
)  # fmt: skip


class Editable:
    def __init__(self, name, parent):
        self.folder = shutil.copytree(EXAMPLES / name, parent / name, dirs_exist_ok=True)
        self.description = yaml.safe_load((self.folder / "test.yaml").read_text())
        self.values = self.description["values"]
        self.runs = self.description.get("runs", {})

    @property
    def path(self):
        (self.folder / "test.yaml").write_text(yaml.safe_dump(self.description, sort_keys=False))
        return self.folder / "test.yaml"

    def read(self, file):
        return pd.read_csv(self.folder / file, comment="#")

    def write(self, file, table):
        table.to_csv(self.folder / file, index=False)

    def edit(self, file, change):
        self.write(file, change(self.read(file)))

    def scale(self, file, column, factor):
        self.edit(file, lambda table: table.assign(**{column: factor * table[column]}))

    def run(self, **options):
        return regcalc.run(self.path, **options)


def statuses(assessment):
    return {verdict.id: verdict.status for verdict in assessment.verdicts}


def verdict(assessment, name):
    (found,) = [each for each in assessment.verdicts if each.id == name]
    return found


def notice(calculation, code):
    """The messages with this code, as one text."""
    return " ".join(each.message for each in calculation.notices if each.code == code)


def figures(assessment):
    """Every number and verdict, flat."""
    places = {"": assessment.results, **assessment.runs}
    found = {
        (p, name): each.value for p, results in places.items() for name, each in results.items()
    }
    for each in assessment.verdicts:
        found |= {
            (each.id, clause.subject): clause.value
            for clause in each.clauses
            if not isinstance(clause.value, str)
        }
    named = statuses(assessment) | {"outcome": assessment.outcome}
    return found | dict.fromkeys(named.items(), 1)
