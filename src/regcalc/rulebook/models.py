"""The format of rule and amendment files. docs/rules.md is its manual."""

import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from regcalc.rulebook.format1 import Format1Keys
from regcalc.yamlfile import Model, Scalar

Evidence = Literal["printed", "derived", "inferred", "recalled", "draft"]
Kind = Literal["equation", "constant", "table", "requirement", "provision"]
KINDS: dict[str, Kind] = {
    "expr": "equation",
    "value": "constant",
    "rows": "table",
    "require": "requirement",
    "text": "provision",
}


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _as_members(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(member, str) for member in value):
        return {member: {} for member in value}
    return value


Names = Annotated[list[Scalar], BeforeValidator(_as_list, json_schema_input_type=str | list[str])]
When = dict[Scalar, Names]
Written = Scalar | list[Scalar]
Members = Annotated[
    dict[str, dict[str, str]],
    BeforeValidator(_as_members, json_schema_input_type=list[str] | dict[str, dict[str, str]]),
]
Path = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9_.-]*(/[a-z0-9][a-z0-9_.-]*)*$")]


class SymbolSpec(Model):
    meaning: str
    unit: Scalar = "1"
    options: list[Annotated[str, StringConstraints(pattern=r"^\w+$")]] = []
    follows: dict[str, dict[str, str]] = {}
    each: dict[Scalar, Written] = Field({}, alias="for")
    shape: Literal["single", "series", "time"] | None = None
    axis: Literal["key", "rows"] | None = None
    measured: bool = False
    sampled: bool = False
    when: When = {}
    marks: dict[str, float] = {}
    plausible: tuple[Scalar, Scalar] | None = None
    typical: Written | None = None
    methods_agree: Scalar | None = None
    printed_as: str | None = None


class Guard(Model):
    check: Scalar
    message: str
    when: When = {}
    series_only: bool = False
    warn: bool = False


class Published(Model):
    """What the text prints, where that cannot be evaluated; the rule is its evident reading."""

    why: str
    expr: Scalar | None = None
    defines: Scalar | None = None
    unit: Scalar | None = None


class Example(Model):
    of: Scalar | None = None
    given: dict[Scalar, Written] = {}
    result: Written
    within: Scalar | None = None
    source: str


class Physics(Model):
    that: Scalar
    because: str
    within: Scalar | None = None
    given: dict[Scalar, Written] = {}


class Place(Model):
    """Where an instrument prints a rule. A trailing * marks a number as unconfirmed."""

    annex: str | None = None
    paragraph: str | None = None
    eq: str | None = None
    table: str | None = None


class RuleFields(Format1Keys):
    title: str | None = None
    defines: Scalar | None = None
    expr: Scalar | None = None
    value: Scalar | None = None
    require: Scalar | None = None
    text: str | None = None
    by: Names = []
    columns: list[Scalar] = []
    rows: dict[Scalar, list[Scalar] | None] | None = None
    decimals: dict[Scalar, Scalar] = {}
    each: dict[Scalar, Written] = Field({}, alias="for")
    when: When = {}
    method: str | None = None
    if_given: Names = []
    takes: dict[Scalar, Scalar] = {}
    gives: Scalar | None = None
    sources: dict[Scalar, Names] = Field({}, alias="from")
    given_within: Scalar | None = None
    start: Scalar | None = None
    guards: list[Guard] = []
    assumes: str | None = None
    per: Literal["test", "run", "calibration"] = "test"
    needed_for: Literal["validity", "compliance"] | None = None
    limit: Scalar | None = None
    unrounded: Scalar | None = None
    refers_to: Names = []
    speaks_of: Names = []
    evidence: Evidence | None = None
    published: Published | None = None
    printed_as: str | None = None
    empirical: bool = False
    note: str | None = None
    inverts: Scalar | None = None
    physics: list[Physics] = []
    examples: list[Example] = []


class RuleSpec(RuleFields):
    """An equation, a constant, a table, a requirement or a provision."""

    id: Scalar

    @property
    def kind(self) -> Kind:
        return next(kind for key, kind in KINDS.items() if getattr(self, key) is not None)

    @property
    def formula(self) -> str | None:
        return self.expr or self.value or self.require

    @property
    def gets_verdict(self) -> bool:
        """A provision that a test needs cannot be judged, but it can be declared."""
        return self.kind == "requirement" or (self.kind == "provision" and bool(self.needed_for))

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if sum(getattr(self, key) is not None for key in KINDS) != 1:
            raise ValueError("a rule needs exactly one of expr, value, rows, require and text")
        if not (self.id.isascii() and self.id.isidentifier()):
            raise ValueError("an id is made of letters, digits and _")
        if self.kind in ("equation", "constant") and not self.defines:
            raise ValueError("name the symbol that this rule `defines`")
        return self


class Change(RuleFields):
    amend: Names = []
    restate: Names = []
    remove: Names = []
    add: RuleSpec | None = None
    before: Scalar | None = None
    include: Scalar | None = None
    without: Names = []
    reason: str | None = None
    correction: bool = False

    @property
    def edits(self) -> dict[str, Any]:
        names = self.model_fields_set & RuleFields.model_fields.keys()
        return {name: getattr(self, name) for name in sorted(names - {"evidence"})}

    @model_validator(mode="after")
    def _is_one_action(self) -> Self:
        if sum(map(bool, (self.amend, self.restate, self.remove, self.add, self.include))) != 1:
            raise ValueError("a change needs exactly one of amend, restate, remove, add, include")
        if self.edits and not self.amend:
            raise ValueError(f"only `amend` can set `{next(iter(self.edits))}`")
        if self.amend and not (self.edits or self.evidence):
            raise ValueError("say what changes, such as `expr` or `value`")
        return self


class Procedure(Model):
    """What `regcalc run` reports for one kind of test."""

    when: When = {}
    runs: Names = []
    use: Names = []
    stated: Names = []
    results: Names = []
    run_results: Names = []


class Plot(Model):
    title: str
    x: Scalar
    y: Names = []
    fit: tuple[Scalar, Scalar] | None = None
    accumulate: Scalar | None = None
    each: dict[Scalar, Written] = Field({}, alias="for")


class Exclusion(Model):
    names: Names
    reason: str


class Content(Model):
    format: int = 1
    title: str
    sets: dict[str, Members] = {}
    symbols: dict[Scalar, SymbolSpec] = {}
    numbering: dict[Scalar, Place] = {}
    changes: list[Change] = []


class Line(Model):
    id: Path
    name: str
    annex: str | None = None
    approval: str | None = None
    register_until: datetime.date | None = None
    publisher: str | None = None
    binding: str | None = None

    @property
    def official_text(self) -> str:
        return (
            f"the text that {self.publisher} publishes" if self.publisher else "the official text"
        )

    @property
    def what_is_binding(self) -> str:
        return self.binding or f"Only {self.official_text} is binding."


class BaseText(Content):
    """A file in regulation/: one topic, or with `line` the start of a line of versions."""

    line: Line | None = None
    include: Names = []
    printed_in: str | None = None
    rules: list[RuleSpec] = []
    procedures: list[Procedure] = []
    plots: list[Plot] = []
    not_encoded: dict[str, Exclusion] = {}


class Amendment(Content):
    """A file in amendments/: one legal document. Without an id, a draft or shared changes."""

    id: Path | None = None
    parent: Scalar | None = None
    proposal: Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$")] | None = None
    in_force: datetime.date | None = None
    dated: str | None = None
    date_recalled: bool = False
    names: Names = []
    held: Literal["yes", "no change", "inferred", "no"] | None = None
    reason: str | None = None
