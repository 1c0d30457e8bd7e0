"""The parsers as functions of bytes, which give a finite result or a RegcalcError."""

import contextlib
import tempfile
from pathlib import Path

import numpy as np

import regcalc
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, evaluate
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.publish import latex, mathml

TOY = regcalc.version("tank/01/s1", rules=Path(__file__).parents[1] / "toy")


def expression(data):
    formula = parse(data.decode(errors="replace"))
    assert parse(plain(formula, units=True)) == formula
    assert mathml.equation(formula) and latex.chunks(formula)
    names = tree.symbols(formula)
    operands = {name: np.array([1.0, 2, 4]) if name < "n" else np.float64(2) for name in names}
    with contextlib.suppress(NoValueError):
        assert np.isfinite(evaluate(formula, operands)).all()


def selector(data):
    assert regcalc.version(data.decode(errors="replace")).id


def table(data):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "run.csv")).write_bytes(data)
        assert np.isfinite(TOY.evaluate("m_lime", inputs=path)["m_lime"].value)


TARGETS = {"expression": expression, "selector": selector, "table": table}
SEEDS = {
    "expression": [
        "A_0 / 60[s/min] * d^2 * sqrt(1 / T * (r^1.4286 - 1e-3))",
        "if(a < 1 <= x and not c is big, round(x, 2), sum(select(a, a > 1)) / count(diff(a)))",
        "area_reaches(a, b, 1, x) + last_xy(a, b, 4) + interp(x, a, b) + ramp(x, a, b, 1)",
        "max(steps(1, x, 1)) + round_sig(x, 3) + interp_lines(x, x, a, a, a, b) - min(a, x)",
    ],
    "selector": [
        "r49/06@2023-03-01",
        "gtr4/a3+corr-proposal+a.yaml",
        "E1*49R06/07*0123*00",
        "R49 Rev.6/Amend.8",
    ],
    "table": [
        "t [s],q [kg/s],c_lime [ppm]\n0,1.5,1200.5\n1,2.5,11%\n2,3.5,9e2\n",
        'Title\nt;q;"c_lime"\nms;kg/h;Vol.-%\n0;1,5;1.200,5\n100;;#N/A\n200;3,5;900\n',
        "time\tq (g/s)\tc_lime in ppm\n2024-03-01T23:59:59+01:00\t1\t2\n23:00:00Z\t1\t2\n",
    ],
}
