"""Tests on the UN's own documents, which are not shipped with the project."""

import json
import re
import subprocess

import numpy as np
import pytest

import regcalc
from regcalc.api import open_version
from regcalc.expr import tree
from regcalc.expr.evaluation import evaluate
from regcalc.importing.lines import IN_MATHS, UnreadableError
from regcalc.importing.printed import read_formulas
from regcalc.importing.word import read_word
from tests.support.paths import program, shared

TABLE_4 = {"omission_idle", "omission_motoring", "omission_min_demand", "omission_max_demand"}
VENTURI = {"ssv_flow", "ssv_discharge", "reynolds_number"}
# For each document: its version, its number of equations, the rules that its conversion to text
# corrupted, and the rules that it legibly changes. None stands for the first heading of Table 7.
SOURCES = {
    "r49-05-suppl-09": (
        "r49/05/s9", 7, {"regression_intercept"},
        {"carbon_factor", "fuel_factor_dry", "propane_u", "standard_error"},
    ),
    "r49-05-oica-proposal-2021": ("r49/05/s10+oica-2021", 3, {None}, {"linearity_table"}),
    "r49-06-suppl-07": (
        "r49/06/s7", 8, {"ssv_flow", None},
        {"ssv_constant", "diluted_u_exact", "linearity_table", "ssv_discharge", "reynolds_number",
         "reynolds_constant"},
    ),
    "r49-06-suppl-08": (
        "r49/06/s8", 4,
        {"dry_to_wet_diluent", "diluent_water", "specific_emission", "weighted_emission"}, set(),
    ),
    "gtr4-amend-3-corrigendum-proposal": (
        "gtr4/a3+corr-proposal", 9,
        {"dry_to_wet_fuel_flow", "dry_to_wet_cooler", "ssv_constant", *TABLE_4},
        {"diluted_u_exact", "reynolds_constant", "standard_error", *VENTURI},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", SOURCES)
def test_a_source_is_its_version_but_for_its_conversion_faults(name):
    version, count, spoilt, _ = SOURCES[name]
    items = regcalc.import_document(shared(f"../sources/{name}.txt"), against=version).items
    assert {i.rule for i in items if i.status != "same" and i.kind != "unit"} == spoilt
    assert sum(item.kind == "equation" for item in items) == count


@pytest.mark.parametrize("name", SOURCES)
def test_against_its_parent_a_source_yields_the_shipped_changes(name, write):
    version, _, spoilt, changed = SOURCES[name]
    parent = open_version(version).document.parent.id
    found = regcalc.import_document(shared(f"../sources/{name}.txt"), against=parent)
    assert {i.rule for i in found.items if i.status == "differs"} - spoilt == changed
    left = regcalc.diff(f"{parent}+{write('draft.yaml', found.draft)}", version).changes
    differing = {each.id for each in left if each.moves_numbers} & changed
    # in the GTR proposal, their struck unit is illegible
    assert differing == (VENTURI if "gtr4" in name else set())


def formulas_in(node):
    if isinstance(node, dict) and node.get("t") == "Math":
        yield node["c"][1]
    elif isinstance(node, dict | list):
        for each in node.values() if isinstance(node, dict) else node:
            yield from formulas_in(each)


NAME = r"(?:\\acute\{[^{}]*(?:\{[^{}]*\})?\}|(?:\\Delta ?)?(?:\\rho|[A-Za-z][A-Za-z0-9]*))"


def in_python(latex):
    """Convert pandoc's LaTeX to Python by substitution. Names become v[0], v[1] and so on."""
    text = re.sub(r"\\(left|right|text|mathrm)\b|\^\{\}", "", latex).replace("3,600", "3600")
    text = re.sub(r"\\lbrack|\\\{", "(", re.sub(r"\\rbrack|\\\}", ")", text))
    scripts = []
    while found := re.search(r"_\{(?:[^{}]|\{[^{}]*\})*\}", text):
        scripts.append(re.sub("§(\\d+)§", lambda n: scripts[int(n[1])], found[0]))
        text = f"{text[: found.start()]}§{len(scripts) - 1}§{text[found.end() :]}"
    text = re.sub(r"\{(\\Delta)\}", r"\1 ", re.sub(r"(?<![\^}c])\{(\w+)\}(?=§)", r"\1", text))
    names = {}

    def number_of(found):
        name = re.sub("§(\\d+)§", lambda n: scripts[int(n[1])], found[0])
        return f"@[{names.setdefault(re.sub(r'[{} ]', '', name), len(names))}]"

    text = re.sub(rf"(?<![\\A-Za-z]){NAME}(?:§\d+§)?", number_of, text).replace(r"\times", "*")
    while found := re.search(r"\\frac\{([^{}]*)\}\{([^{}]*)\}|(\^?)(?<![c}])\{([^{}]*)\}", text):
        inner = f"**({found[4]})" if found[3] else found[4]
        text = text.replace(
            found[0], inner if found[1] is None else f"(({found[1]})/({found[2]}))", 1
        )
    return re.sub(r"(?<=[\d\])])\s*(?=[(@])", "*", text).replace("@", "v").strip()


@pytest.mark.external
def test_another_regulations_word_file_is_read_as_pandoc_reads_it():
    path = shared("gtr15-amendment-5.docx")
    theirs = subprocess.check_output([program("pandoc"), path, "-t", "json"])
    theirs = [each for each in formulas_in(json.loads(theirs)) if "=" in each]
    lines, _ = read_word(path, path.read_bytes())
    ours = [each for line in lines for each in IN_MATHS.findall(line.text) if "=" in each]
    read, compared = 0, 0
    for own, other in zip(ours, theirs, strict=True):
        try:
            first, *more = read_formulas(own, frozenset("."))
        except UnreadableError:
            continue
        read += first.left is not None
        if first.left is None or more or re.search(r"\\sum|\\int|^\{f_\{dsc\} =", other):
            continue
        values = [1.1 + 0.37 * index for index in range(20)]
        operands = dict(zip(tree.symbols(first.formula), map(np.float64, values), strict=False))
        expected = eval(in_python(other.partition("=")[2]), {"v": values})
        assert evaluate(first.formula, operands) == pytest.approx(expected), other
        compared += 1
    assert read >= 0.9 * len(theirs)  # a few of them define no symbol
    assert compared > 125
