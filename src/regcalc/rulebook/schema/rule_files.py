"""The format of rule and amendment files. docs/authoring/rules.md is its manual."""

import datetime
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from regcalc.rulebook.schema.certificates import Certificate
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import (
    EditableNames,
    ListEdit,
    Names,
    Remark,
    SomeNames,
    When,
    Written,
    WrittenSet,
    whole_or_edit,
)
from regcalc.rulebook.schema.rule_kinds import (
    Fallback,
    Guard,
    ProvisionKeys,
    RequirementKeys,
    RuleTests,
    TableKeys,
    WrittenRule,
)
from regcalc.util.file_model import FileModel, Scalar, written_keys

Path = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_.-]*(/[a-z0-9][a-z0-9_.-]*)*$")]
Options = list[Annotated[str, Field(pattern=r"^\w+$")]]
EditableRow = Annotated[
    Annotated[list[Scalar] | None, Tag("<whole>")] | Annotated[dict[Scalar, Scalar], Tag("<edit>")],
    Discriminator(whole_or_edit),
]


class _SymbolKeys(FileModel):
    unit: Scalar = "1"
    additive_unit: Scalar | None = None
    additive_when: When = {}
    ratio: Scalar | None = None
    follows: dict[str, dict[str, str]] = {}
    default: Scalar | None = None
    own_options_only: bool = False
    each: dict[Scalar, Written] = Field({}, alias="for")
    shape: Literal["single", "series", "time"] | None = None
    may_be_empty: bool = False
    axis: Literal["key", "rows"] | None = None
    measured: bool = False
    sampled: bool = False
    when: Annotated[When, Remark] = {}
    marks: dict[str, float] = {}
    plausible: tuple[Scalar, Scalar] | None = None
    typical: Annotated[Written | None, Remark] = None
    methods_agree: Annotated[Scalar | None, Remark] = None
    printed_as: Annotated[str | None, Remark] = None
    also_printed: Annotated[Names, Remark] = []


class SymbolSpec(_SymbolKeys):
    meaning: Annotated[str, Remark]
    options: Options = []


class SymbolEdit(_SymbolKeys):
    """Declares a symbol, or changes the keys that it names."""

    meaning: str = ""
    options: Annotated[
        Annotated[Options, Tag("<whole>")] | Annotated[ListEdit, Tag("<edit>")],
        Discriminator(whole_or_edit),
    ] = []


class _RuleEdits(RequirementKeys, TableKeys, ProvisionKeys):
    """The keys of every kind, any of which `amend` may set."""

    when: dict[Scalar, EditableNames] = {}
    expr: Scalar | None = None
    value: Scalar | None = None
    rows: dict[Scalar, EditableRow] | None = None
    require: Scalar | None = None
    text: str | None = None


class ChangeSpec(_RuleEdits):
    amend: Names = []
    restate: Names = []
    remove: Names = []
    add: WrittenRule | None = None
    before: Scalar | None = None
    include: Scalar | None = None
    without: Names = []
    reason: str | None = None
    correction: bool = False
    if_worded: Scalar | None = None

    @property
    def edits(self) -> dict[str, Any]:
        names = written_keys(self).keys() & _RuleEdits.model_fields.keys()
        return {name: getattr(self, name) for name in sorted(names - {"evidence", "seen_in"})}

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if sum(map(bool, (self.amend, self.restate, self.remove, self.add, self.include))) != 1:
            raise ValueError("a change needs exactly one of amend, restate, remove, add, include")
        if self.edits and not self.amend:
            raise ValueError(f"only `amend` can set `{next(iter(self.edits))}`")
        if self.amend and not (self.edits or self.evidence or self.seen_in or self.before):
            raise ValueError("say what changes, such as `expr` or `value`")
        return self


class ChannelGroup(FileModel):
    """Channels that are shifted together, to where `signal` correlates best with `follows`."""

    signal: SomeNames
    follows: SomeNames
    shifts: Names = []


class Procedure(FileModel):
    """What `regcalc run` reports for one kind of test."""

    when: When = {}
    runs: Names = []
    use: Names = []
    stated: Names = []
    results: Names = []
    run_results: Names = []
    stands_alone: bool = False
    aligned: list[ChannelGroup] = []

    def alone_has(self, when: Mapping[str, list[str]]) -> bool:
        """Whether it stands alone, and these options hold in no other kind of test."""
        return self.stands_alone and all(
            choice in when and {*when[choice]} <= {*own} for choice, own in self.when.items()
        )

    def is_foreign(self, when: Mapping[str, list[str]]) -> bool:
        """Whether it stands alone, and these options name none of its choices."""
        return self.stands_alone and self.when.keys().isdisjoint(when)


class ProcedureEdit(FileModel):
    """Changes the procedure with the same `when`, or else each procedure for those tests."""

    when: When = {}
    runs: EditableNames = []
    use: EditableNames = []
    stated: EditableNames = []
    results: EditableNames = []
    run_results: EditableNames = []
    stands_alone: bool = False
    aligned: list[ChannelGroup] = []


class Plot(FileModel):
    title: str
    x: Scalar
    y: Names = []
    fit: tuple[Scalar, Scalar] | None = None
    accumulate: Scalar | None = None
    style: Literal["line", "dots", "distribution"] = "line"
    bound_x: Scalar | None = None
    bound_y: Scalar | None = None
    when: When = {}
    each: dict[Scalar, Written] = Field({}, alias="for")


class Trace(FileModel):
    """A series that the cycle prescribes, and the channels that follow it."""

    prescribed: Scalar
    measured: Scalar
    set_point: Scalar | None = None


class AlignmentSpec(FileModel):
    """What `regcalc align` looks for. The first trace finds the cycle."""

    times: Scalar
    traces: Annotated[list[Trace], Field(min_length=1)]
    shift: Scalar | None = None
    delayed: Names = []
    rarely_delayed: Names = []


class Exclusion(FileModel):
    names: Names
    reason: str


class Content(FileModel):
    format: int = 1
    title: str
    sets: dict[Scalar, WrittenSet] = {}
    annex: str | None = Field(
        None, description="The annex of each `at` in this file that names none."
    )
    numbering: dict[Scalar, Citation] = {}
    changes: list[ChangeSpec] = []
    tests: dict[Scalar, RuleTests] = Field(
        {}, description="In X.tests.yaml, by rule id, further tests of the rules in X.yaml."
    )


class Safeguard(FileModel):
    """Checks of regcalc's own, which join every version that has the rules that they protect."""

    protects: SomeNames = Field(description="The ids of rules from the same folder.")
    guards: list[Guard] = Field([], description="Added to each protected rule.")
    fallback: Fallback | None = Field(None, description="Set on each protected rule.")
    sets: dict[Scalar, WrittenSet] = Field({}, description="Sets that its rules need.")
    symbols: dict[Scalar, SymbolSpec] = Field({}, description="Symbols that its rules need.")
    rules: list[WrittenRule] = Field([], description="Added once all the protected rules exist.")
    changes: list[ChangeSpec] = Field([], description="Made once all the protected rules exist.")


class Stage(FileModel):
    """What a new type needed from one day on, by its character in the approval mark."""

    new_types_from: datetime.date
    note: str | None = None


class Series(FileModel):
    id: Path
    name: str
    annex: str | None = None
    approval: str | None = None
    characters: dict[str, Stage] = {}
    register_until: datetime.date | None = None
    publisher: str | None = None
    binding: str | None = None
    headings: dict[str, str] = {}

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

    series: Series | None = Field(None, alias="line")
    include: Names = []
    headings: dict[str, str] = Field(
        {}, description="Headings of paragraphs, written as those under `line` are."
    )
    safeguards: list[Safeguard] = Field(
        [], description="They apply without this file being included."
    )
    requirements_when: When = {}
    printed_in: str | None = None
    confirms_numbering: bool = False
    symbols: dict[Scalar, SymbolSpec] = {}
    rules: list[WrittenRule] = []
    procedures: list[Procedure] = []
    plots: list[Plot] = []
    certificates: list[Certificate] = []
    alignment: AlignmentSpec | None = None
    not_encoded: dict[str, Exclusion] = {}


class Amendment(Content):
    """A file in amendments/: one legal document. Without an id, a draft or shared changes."""

    id: Path | None = None
    parent: Scalar | None = None
    proposal: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$")] | None = None
    in_force: datetime.date | None = None
    dated: str | None = None
    date_recalled: bool = False
    adoption: Literal["unknown"] | None = None
    names: Names = []
    held: Literal["yes", "no change", "inferred", "no"] | None = None
    reason: str | None = None
    summary: str | None = Field(
        None,
        description="What its changes do, in a sentence or two. This makes the file a measure.",
    )
    measure: str | None = Field(None, description="The measure's title, if not the file's `title`.")
    symbols: dict[Scalar, SymbolEdit] = {}
    procedures: list[ProcedureEdit] = []
