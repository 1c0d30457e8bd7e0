"""The parsers as functions of bytes, which give a finite result or a RegcalcError."""

import tempfile
from pathlib import Path

import numpy as np
import yaml

import regcalc
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, evaluate
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.output.math import latex, mathml

TOY_RULES = Path(__file__).parents[1] / "toy"
TOY = regcalc.version("tank/01/s1", rules=TOY_RULES)


def expression(data):
    formula = parse(data.decode(errors="replace"))
    assert parse(plain(formula, units=True)) == formula
    assert mathml.equation(formula) and latex.chunks(formula)
    names = tree.symbols(formula)
    operands = {name: np.array([1.0, 2, 4]) if name < "n" else np.float64(2) for name in names}
    try:
        value = evaluate(formula, operands)
    except NoValueError:
        return None
    assert np.isfinite(value).all()
    return value.tolist()


def selector(data):
    selected = regcalc.version(data.decode(errors="replace")).id
    assert selected
    return selected


def table(data):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "run.csv")).write_bytes(data)
        mass = TOY.evaluate("m_lime", inputs=path)["m_lime"].value
    assert np.isfinite(mass)
    return mass


def document(data):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "text.md")).write_bytes(data)
        found = regcalc.import_document(path, against="tank/01/s1", rules=TOY_RULES)
    assert yaml.load(found.draft, yaml.BaseLoader)["title"] and str(found)
    return len(found.items)


TARGETS = {"expression": expression, "selector": selector, "table": table, "document": document}
# Each seed with its result, worked out separately. In a formula, a name before `n` is the
# series 1, 2, 4, and any other is 2.
SOUND_SEEDS = {
    "document": {  # the result is the count of items
        r"$$m = \sum_{i=1}^{n} \frac{|q_i|}{\sqrt[3]{\bar f}} x 0,5 (2)$$": 1,
        "Table 1\n|a|$z$|\n|b|~~1~~ 2|\n$z$ is 2 in m\n![](a)": 3,
    },
    "expression": {
        "A_0 / 60[s/min] * d^2 * sqrt(1 / T * (r^1.4286 - 1e-3))": [
            each**2.5 / 60 * (2**1.4286 - 1e-3) ** 0.5 for each in (1, 2, 4)
        ],
        "if(a < 2 <= x and not z > 3, round(x, 2), sum(select(a, a > 1)) / count(diff(a)))": [
            2,
            3,
            3,
        ],
        "area_reaches(a, b, 1, x) + last_xy(a, b, 4) + interp(x, a, b) + ramp(x, a, b, 1)": (
            5**0.5 + 2 + 2 + 2
        ),
        "max(steps(1, x, 1)) + round_sig(x, 3) - min(a, x)": [3, 2, 2],
    },
    "selector": {
        "r49/06@2023-03-01": "r49/06/s7",
        "gtr4/a3+corr-proposal": "gtr4/a3+corr-proposal",
        "E1*49R06/07*0123*00": "r49/06/s7",
        "R49 Rev.6/Amend.8": "r49/06/s7",
    },
    "table": {
        "t [s],q [kg/s],c_lime [ppm]\n0,1.5,1200.5\n1,2.5,1100\n2,3.5,9e2\n": 5225.375,
        'Title\nt;q;"c_lime"\nms;kg/h;Vol.-%\n0;1,8;1.200,5\n100;3,6;900\n': 750.125,
        "time\tq (g/s)\tc_lime in ppm\n"
        "2024-03-01T23:59:59+01:00\t1\t2\n2024-03-01T23:00:00Z\t1\t2\n": 0.002,
    },
}
# Each seed with a part of the message that refuses it.
FAULTY_SEEDS = {
    "document": {"%PDF-1.7": "Convert it"},
    "expression": {},
    "selector": {"gtr4/a3+corr-proposal+a.yaml": "a.yaml: there is no such file"},
    "table": {
        "t [s],q [kg/s],c_lime [ppm]\n0,1.5,1200.5\n1,2.5,11%\n2,3.5,9e2\n": "percentages",
        'Title\nt;q;"c_lime"\nms;kg/h;Vol.-%\n0;1,5;1.200,5\n100;;#N/A\n200;3,5;900\n': "#N/A",
    },
}
# What these give whole is left open. They lead the fuzzer to further code.
OPEN_SEEDS = {
    "document": [],
    "expression": [
        "if(a < 1 <= x and not c is big, round(x, 2), sum(select(a, a > 1)) / count(diff(a)))",
        "max(steps(1, x, 1)) + round_sig(x, 3) + interp_lines(x, x, a, a, a, b) - min(a, x)",
    ],
    "selector": [],
    "table": [
        "time\tq (g/s)\tc_lime in ppm\n2024-03-01T23:59:59+01:00\t1\t2\n23:00:00Z\t1\t2\n",
    ],
}
SEEDS = {t: [*SOUND_SEEDS[t], *FAULTY_SEEDS[t], *OPEN_SEEDS[t]] for t in TARGETS}
