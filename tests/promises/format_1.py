"""What is calculated from the files of format 1.

With the release on the path, `python -m tests.promises.format_1` writes the regression values.
"""

from functools import cache, partial
from pathlib import Path

import numpy as np
import yaml

import regcalc

FOLDER = Path(__file__).parent / "format-1"
RULES, KILN, R49 = FOLDER / "rules", FOLDER / "kiln", FOLDER / "r49"
REGRESSION_VALUES = FOLDER / "regression-values.yaml"
KILN_VERDICTS = "ash_limit early.hot_enough late.hot_enough probe.true_gain gauge.true_gain"
WHTC_VERDICTS = "limit_NOx limit_CO"


@cache
def kiln(selector="kiln/01/s1", draft=None):
    return regcalc.version(
        selector + (f"+{KILN}/drafts/{draft}.yaml" if draft else ""), rules=RULES
    )


def r49(*drafts):
    return regcalc.version("r49/06/s8" + "".join(f"+{R49}/drafts/{each}.yaml" for each in drafts))


def numbers(calculation):
    results = dict(calculation.results)
    for run, own in calculation.runs.items():
        results |= {f"{run}.{name}": result for name, result in own.items()}
    return {name: np.asarray(result.value).tolist() for name, result in results.items()}


def assessed(assessment, verdict_ids):
    found = numbers(assessment)
    for verdict in assessment.verdicts:
        if verdict.id in verdict_ids.split():
            found[verdict.id] = verdict.status
            if limit := verdict.limit:
                found[f"{verdict.id}.limit"] = [limit.unrounded, limit.rounded, limit.limit]
    return found


def double_firing(selector=None, draft=None, targets="", **values):
    version, test = kiln(selector or "kiln/01/s1", draft), KILN / "double.yaml"
    targets = f"V A k_loss k_age dose damper_sum a_0 {targets}".split()
    assessment = regcalc.run(test, version=version if selector or draft else None, rules=RULES)
    calculation = version.evaluate(*targets, inputs=test, values=values)
    return assessed(assessment, KILN_VERDICTS) | numbers(calculation)


def single_firing():
    return assessed(regcalc.run(KILN / "single.yaml", rules=RULES), "hot_enough ash_limit")


def kiln_values(targets, draft=None, **values):
    return numbers(kiln("kiln/01/s1", draft).evaluate(*targets.split(), values=values))


def whtc(*drafts, targets="", verdicts="", **values):
    version, test = r49(*drafts), R49 / "whtc.yaml"
    assessment = regcalc.run(test, version=version if drafts else None)
    targets = f"e_NOx_uncor {targets}".split()
    calculation = version.evaluate(*targets, inputs=test, values=values)
    return assessed(assessment, f"{WHTC_VERDICTS} {verdicts}") | numbers(calculation)


CASES = {
    "double firing": partial(double_firing, targets="A_door T c_ash c_soot q"),
    "single firing": single_firing,
    "before the correction": partial(double_firing, "kiln/01/s0"),
    "proposal": partial(double_firing, "kiln/01/s1+tuning"),
    "second line": partial(double_firing, "kiln/02"),
    "loop": partial(kiln_values, "swirl"),
    "loop from a draft's start": partial(kiln_values, "swirl", "scopes"),
    "first method": partial(kiln_values, "V", d=2, h=3, m_air=15),
    "if given": partial(kiln_values, "k_age k_loss", age=250, lining="lined", k_lining=0.6),
    "fine ware": partial(kiln_values, "L_ash L_places", ware="china", firing="double"),
    "guard for series only": partial(kiln_values, "q_cor", q=2, q_leak=0.5),
    "guard for china only": partial(kiln_values, "m_ash", ware="tile", q=[25] * 3, c_ash=5),
    "draft on scopes": partial(double_firing, draft="scopes"),
    "draft on tables": partial(double_firing, draft="tables"),
    "draft's new option": partial(kiln_values, "rho", "tables", ware="glass"),
    "draft on rules": partial(double_firing, draft="rules", targets="A_roof", d_roof=3, age=250),
    "draft's first method": partial(kiln_values, "V k_wall", "rules", d=2, h=3, k_lining=0.6),
    "whtc": whtc,
    "whtc, amended": partial(whtc, "amend"),
    "whtc, run": partial(whtc, "run"),
    "whtc, uncorrected": partial(whtc, "uncorrected"),
    "whtc, corrected": partial(whtc, "corrected"),
    "whtc, corrects": partial(whtc, "corrects"),
    "whtc, added and removed": partial(
        whtc,
        "add-remove",
        targets="m_NOx_gap m_NOx_read",
        verdicts="cold.enough_work hot.enough_work",
    ),
    "whtc, new fuel": partial(whtc, "fuel", targets="u_NOx e_CO", fuel="b100"),
    "whtc, new pollutant on another draft": partial(
        whtc, "run", "pollutant", targets="e_N2O", c_N2Ow=12
    ),
}


class _ShortFloats(yaml.SafeDumper):
    def represent_float(self, data):
        return super().represent_float(float(f"{data:.12g}"))


_ShortFloats.add_representer(float, _ShortFloats.represent_float)

if __name__ == "__main__":
    values = {case: calculate() for case, calculate in CASES.items()}
    REGRESSION_VALUES.write_text(
        "# Regression values: what commit 83e96e5 calculates from these synthetic files.\n"
        + yaml.dump(values, Dumper=_ShortFloats, sort_keys=False, default_flow_style=None)
    )
