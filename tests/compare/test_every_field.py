"""No field of any model can change without diff saying so."""

import copy
import functools
from typing import get_args

import pytest
import yaml

import regcalc
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.certificates import Certificate, CertificateColumn, CertificateRow
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import ListEdit, SetEdit
from regcalc.rulebook.schema.limits_layout import LimitsColumn, LimitsLayout, LimitsSentence
from regcalc.rulebook.schema.readings import Reading
from regcalc.rulebook.schema.rule_files import (
    AlignmentSpec,
    BaseText,
    ChangeSpec,
    ChannelGroup,
    Exclusion,
    Plot,
    Procedure,
    Safeguard,
    Series,
    Stage,
    SymbolSpec,
    Trace,
)
from regcalc.rulebook.schema.rule_kinds import (
    Constant,
    Equation,
    Example,
    Fallback,
    Guard,
    Physics,
    Provision,
    Published,
    Requirement,
    RuleTests,
    Table,
)
from regcalc.util.file_model import FileModel, field_names

FILE = yaml.safe_load("""
title: Synthetic pipes
line: {id: pipe, name: Pipes}
sets:
  all: {_: {size: "1"}, a: {}, b: {}, c: {}}
  few: [_, a]
  end: {from: all, remove: c, add: d, before: b, defaults: {size: "2"}}
symbols:
  pipe: {meaning: kind, options: [lead, iron]}
  lining: {meaning: lining, options: [lead, iron]}
  p: {meaning: probe, unit: m}
  x: {meaning: x, unit: m}
  z: {meaning: z, unit: m}
  joint: {meaning: joint, options: [a, b], default: a,
          reading: {cite: "1", says: {a: one, b: two}}}
  L: {meaning: limit, unit: m}
  L_places: {meaning: places}
  "y_{end}": {meaning: y, unit: m}
  "k_{end}": {meaning: k, unit: m}
  "s_{end}": {meaning: s, unit: m}
numbering: {equation: {paragraph: "1"}}
procedures: [{results: [y], aligned: [{signal: x, follows: p}]}]
plots: [{title: A plot, x: x}]
certificates: [{title: A table, columns: [{of: a}], rows: [{label: Length, symbol: x}]}]
alignment: {times: x, traces: [{prescribed: x, measured: p}]}
not_encoded: {Taps: {names: tap, reason: None is held.}}
rules:
  - id: equation
    defines: "y_{end}"
    expr: 2 * x
    evidence: printed
    guards: [{check: x > 0, message: too short}]
    fallback: {where: x <= 0, value: 0, message: none is laid}
    published: {why: A misprint.}
    physics: [{that: y > 0, because: it is a length}]
    examples: [{result: 2, source: synthetic}]
  - {id: constant, defines: "k_{end}", value: 3 * x, evidence: printed}
  - {id: table, by: pipe, columns: [L], rows: {lead: [1 * x], iron: [2 * x]}, evidence: printed}
  - {id: requirement, defines: "ok_{end}", require: x < L, evidence: printed}
  - {id: provision, text: Pipes are straight., evidence: printed}
  - {id: neighbour, text: Pipes are round., evidence: printed}
  - {id: limit, require: p <= 2 * p, limit: p, evidence: printed}
""")
PLACES = {
    Equation: ("rules", 0),
    Constant: ("rules", 1),
    Table: ("rules", 2),
    Requirement: ("rules", 3),
    Provision: ("rules", 4),
    Guard: ("rules", 0, "guards", 0),
    Fallback: ("rules", 0, "fallback"),
    Published: ("rules", 0, "published"),
    Physics: ("rules", 0, "physics", 0),
    Example: ("rules", 0, "examples", 0),
    SymbolSpec: ("symbols", "s_{end}"),
    Reading: ("symbols", "joint", "reading"),
    SetEdit: ("sets", "end"),
    Citation: ("numbering", "equation"),
    Procedure: ("procedures", 0),
    ChannelGroup: ("procedures", 0, "aligned", 0),
    Plot: ("plots", 0),
    Certificate: ("certificates", 0),
    CertificateColumn: ("certificates", 0, "columns", 0),
    CertificateRow: ("certificates", 0, "rows", 0),
    AlignmentSpec: ("alignment",),
    Trace: ("alignment", "traces", 0),
    Exclusion: ("not_encoded", "Taps"),
}
NOT_PART_OF_A_TEXT = {
    BaseText,
    Series,
    Stage,
    ChangeSpec,
    ListEdit,
    RuleTests,
    Safeguard,
    LimitsLayout,
    LimitsColumn,
    LimitsSentence,
}  # they say how a version is put together, or how regcalc lays out its limits

# Another value for each key. What a key of `MOVING` does must count as moving numbers.
MOVING = yaml.safe_load("""
{id: renamed, when: {lining: lead}, run: cold, corrects: x, uncorrected: true, if_given: z,
 assumes: Anything., takes: {x: mm}, from: {x: uncorrected}, given_within: 1 %, start: 1,
 guards: [{check: x > 1, message: short}], defines: z, for: {end: few}, gives: mm, expr: 4 * x,
 value: 4 * x, by: lining, columns: [z], decimals: {L: L_places},
 rows: {iron: [2 * x], lead: [1 * x]},
 require: x <= L, needed_for: validity, per: run, limit: L, unrounded: x,
 must_be_stated: true, advisory: true, check: x >= 0, series_only: true, warn: true,
 fallback: {where: x < 1, value: 0, message: none is laid}, where: x < 1, ratio: mass,
 unit: s, follows: {pipe: {}}, shape: single, axis: rows, measured: true, sampled: true,
 marks: {m: 1}, plausible: [0, 1], options: [a, b],
 add: e, remove: a, before: a, defaults: {size: "3"}, SetEdit.from: {from: few, add: d},
 runs: [cold, hot], use: equation, stated: pipe, results: [x], run_results: [x],
 stands_alone: true, aligned: [], signal: z, ChannelGroup.follows: z, shifts: z, means: undecided,
 additive_unit: m, additive_when: {pipe: lead},
 rules_out: table, only_with: L, needed_by: limit, part_of: provision,
 default: a, own_options_only: true, may_be_empty: true,
 answers: scope, in_scope: "yes", over: {x: 1}, up_to: {x: 2}, approved_under: pipe, characters: A,
 stated_in: pipe, new_types_from: 2020-01-01, may_refuse_from: 2020-01-01,
 undecided_from: 2020-01-01, undecided_until: 2020-01-01, dates_choice: {pipe: [lead, iron]},
 engine_codes: {L: {pipe: lead}}, code_prefixes: {L: {pipe: lead}}, prefixed_codes: L,
 watches: x, only_lowers: true, nature: internal}
""")
HARMLESS = yaml.safe_load("""
{title: Other, evidence: recalled, note: A note., refers_to: table, speaks_of: x, idle: [per],
 published: {why: Another.}, method: other, empirical: true, inverts: table, printed_as: w,
 printed_after: a width of, also_printed: w, Certificate.when: {pipe: lead},
 below: [{label: a, symbol: z}],
 Certificate.columns: [{of: b}], Certificate.rows: [{label: a, symbol: z}], heading: B,
 CertificateColumn.unit: mm,
 CertificateColumn.decimals: 1, significant: 2, label: Other, symbol: z,
 CertificateRow.run: cold, CertificateRow.when: {pipe: lead},
 unless: {pipe: lead}, is_ratio: true, statistic_of: lot,
 physics: [{that: x > 0, because: b}], examples: [{result: 3, source: s}], text: Pipes bend.,
 message: tiny, why: Other., Published.expr: 2 * z, Published.defines: z, Published.unit: mm,
 that: y > 1, because: other, within: 1 %, given: {x: 1}, of: y_a, result: 3, source: other,
 cite: "2", says: {a: one, b: three}, reading: {cite: "2", says: {a: one, b: two}},
 meaning: other, typical: 2, methods_agree: 1 %, SymbolSpec.when: {pipe: lead},
 seen_in: pipe/0, also: "8", annex: Annex 9, paragraph: "2", eq: "7", table: "7",
 x: z, y: z, fit: [x, z], accumulate: x, Provision.id: other,
 times: z, traces: [{prescribed: z, measured: p}], shift: z, delayed: z, prescribed: z,
 Trace.measured: z, set_point: z,
 style: dots, bound_x: z, bound_y: z, Plot.when: {pipe: lead},
 rarely_delayed: z, Plot.for: {end: few}, names: spout, reason: Other.,
 serves: neighbour, at: {paragraph: "3"}, advice: Look., asks_for: the length,
 finding: it is short, each_row: pipe, options_in_words: {a: one}, delay_margin: 2,
 Guard.nature: internal,
 Fallback.nature: internal}
""")


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, FileModel):
        fields = annotation.model_fields.values()
        return {annotation}.union(*(models_in(field.annotation) for field in fields))
    return set().union(*map(models_in, get_args(annotation)))


def version_of(file, folder):
    (folder / "regulation").mkdir(parents=True)
    (folder / "amendments").mkdir()
    (folder / "regulation/pipes.yaml").write_text(yaml.safe_dump(file, sort_keys=False))
    (folder / "amendments/0.yaml").write_text("{title: Original, id: pipe/0}")
    return regcalc.version("pipe", rules=folder)


@pytest.mark.parametrize(
    ("model", "key"),
    [
        pytest.param(model, key, id=f"{model.__name__}.{key}")
        for model in sorted(models_in(BaseText) - NOT_PART_OF_A_TEXT, key=str)
        for key in field_names(model)
    ],
)
def test_a_change_of_each_field_is_reported(model, key, tmp_path):
    old = copy.deepcopy(FILE)
    if key == "decimals":
        old["rules"][2]["rows"] = {"lead": ["1.0"], "iron": ["2.0"]}
    if key == "default":
        old["symbols"]["s_{end}"]["options"] = ["a", "b"]
    if key == "reading":
        old["symbols"]["s_{end}"] |= {"options": ["a", "b"], "default": "a"}
    if (model, key) == (Requirement, "gives"):
        pytest.skip("a verdict has no unit to convert, so the file is refused")
    new = copy.deepcopy(old)
    entry = functools.reduce(lambda part, step: part[step], PLACES[model], new)
    name = next(n for n in (f"{model.__name__}.{key}", key) if n in MOVING | HARMLESS)
    if name == "SetEdit.from":
        entry.clear()
    entry.update(MOVING[name] if name == "SetEdit.from" else {key: (MOVING | HARMLESS)[name]})
    changes = regcalc.diff(version_of(old, tmp_path / "a"), version_of(new, tmp_path / "b")).changes
    assert changes
    assert any(change.moves_numbers for change in changes) == (name in MOVING)


def test_every_part_of_a_version_is_accounted_for():
    compared = {"rules", "set_history", "specs", "numbering", "procedures", "plots", "excluded"}
    compared |= {"alignment", "certificates"}
    provenance = {"book", "document", "removed", "revised", "notices", "implied"}
    provenance |= {"is_latest_by_default"}
    provenance |= {
        "renamed",
        "headings",
        "limits_layout",
    }  # the last two are our words, not the law's
    assert {*ConsolidatedVersion.__dataclass_fields__} == compared | provenance
