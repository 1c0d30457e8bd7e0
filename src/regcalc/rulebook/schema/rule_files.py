"""The format of rule and amendment files. docs/authoring/rules.md is its manual."""

import datetime
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from regcalc.rulebook.schema.certificates import Certificate
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import (
    FORMAT,
    EditableNames,
    ListEdit,
    Names,
    Remark,
    SomeNames,
    When,
    Written,
    WrittenSet,
    description_of,
    whole_or_edit,
)
from regcalc.rulebook.schema.limits_layout import LimitsLayout
from regcalc.rulebook.schema.readings import Reading
from regcalc.rulebook.schema.rule_kinds import (
    Constant,
    Equation,
    Fallback,
    Guard,
    Provision,
    ProvisionKeys,
    Requirement,
    RequirementKeys,
    RuleTests,
    Table,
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
_HEADINGS = (
    "The headings of annexes and paragraphs, by a number in the series' own annex, or by "
    "a name such as `Annex 8, 4` or `Main text, 5`."
)


class _SymbolKeys(FileModel):
    """The keys that a symbol's declaration and an amendment to it share."""

    unit: Scalar = Field(
        "1",
        description="The symbol's unit, which is the same in every version. `1` is a pure number.",
    )
    additive_unit: Scalar | None = Field(
        None,
        description=(
            "For a factor whose unit is `any`, the unit to which it is converted when it is given "
            "with one."
        ),
    )
    additive_when: When = Field(
        {}, description="The options under which such a factor may be given with a unit."
    )
    ratio: Scalar | None = Field(
        None,
        description=(
            "What the symbol is a ratio of: `mass`, `amount`, `carbon` or `humidity`. A unit such "
            "as `g/kg` already says so."
        ),
    )
    follows: dict[str, dict[str, str]] = Field(
        {},
        description=(
            "For a choice that another one decides: by that choice and its option, the option "
            "that this one takes."
        ),
    )
    default: Scalar | None = Field(
        None,
        description=(
            "For a choice, the option that holds, without a notice, unless another is given."
        ),
    )
    reading: Annotated[Reading | None, Remark] = Field(
        None,
        description=(
            "Marks a choice between two readings of the text. A test's result says so where the "
            "other option changes a verdict."
        ),
    )
    options_in_words: Annotated[dict[str, str], Remark] = Field(
        {}, description="For a choice, how a sentence names an engine with each option."
    )
    own_options_only: bool = Field(
        False,
        description=(
            "Whether an option that only another version has is refused. Otherwise such an option "
            "just makes rules inapplicable."
        ),
    )
    each: dict[Scalar, Written] = Field(
        {},
        alias="for",
        description=(
            "For a template, the members for which it is declared: by set, a list or the name of "
            "another set."
        ),
    )
    shape: Literal["single", "series", "time"] | None = Field(
        None,
        description=(
            "Whether the symbol is always a `single` number, a `series`, or the `time` of a "
            "recording."
        ),
    )
    may_be_empty: bool = Field(
        False, description="Whether the symbol is a series that may have no samples."
    )
    axis: Literal["key", "rows"] | None = Field(
        None,
        description=(
            "`key` if the symbol names a table's rows, so that tables are joined by it. `rows` if "
            "it runs along its table's rows even where the table has a time column."
        ),
    )
    each_row: Annotated[Annotated[str, Field(min_length=1)] | None, Remark] = Field(
        None,
        description=(
            "For a series whose values are counted, what each stands for, such as `engine`. A "
            "summary row in its table is then refused, and a result lists the rows that it used."
        ),
    )
    measured: bool = Field(
        False, description="Whether the symbol is usually given, even though a rule may define it."
    )
    sampled: bool = Field(
        False, description="Whether the symbol is usually a channel of a recording."
    )
    when: Annotated[When, Remark] = Field(
        {},
        description=(
            "The options under which the symbol has a meaning. `check` looks for gaps only there."
        ),
    )
    marks: dict[str, float] = Field(
        {},
        description=(
            "Words or letters that may stand for a number, such as `m` for a motoring point."
        ),
    )
    plausible: tuple[Scalar, Scalar] | None = Field(
        None,
        description="The least and the greatest usual value. A value outside them gives a notice.",
    )
    typical: Annotated[Written | None, Remark] = Field(
        None,
        description=(
            "A typical value. Together, these make the operating point at which `check` tries the "
            "rules."
        ),
    )
    methods_agree: Annotated[Scalar | None, Remark] = Field(
        None,
        description=(
            "How far the symbol's methods may differ at the typical point. It is relative if "
            "written in %."
        ),
    )
    printed_as: Annotated[str | None, Remark] = Field(
        None, description="The name to typeset. Each `_` starts a subscript."
    )
    also_printed: Annotated[Names, Remark] = Field(
        [],
        description=(
            "Other names that official texts print for the symbol, which `import` recognises."
        ),
    )


class SymbolSpec(_SymbolKeys):
    """The declaration of a symbol: a number, a series of numbers, or a choice."""

    meaning: Annotated[str, Remark] = Field(
        description="What the symbol stands for, in a few words."
    )
    options: Options = Field(
        [], description="The options among which to choose. They make the symbol a choice."
    )


class SymbolEdit(_SymbolKeys):
    """An amendment's entry for a symbol. It declares one, or changes the keys that it names."""

    meaning: str = Field("", description=description_of(SymbolSpec, "meaning"))
    options: Annotated[
        Annotated[Options, Tag("<whole>")] | Annotated[ListEdit, Tag("<edit>")],
        Discriminator(whole_or_edit),
    ] = Field([], description=description_of(SymbolSpec, "options"))


class _RuleEdits(RequirementKeys, TableKeys, ProvisionKeys):
    """The keys of every kind of rule, any of which `amend` may set."""

    when: dict[Scalar, EditableNames] = Field({}, description=description_of(Equation, "when"))
    expr: Scalar | None = Field(None, description=description_of(Equation, "expr"))
    value: Scalar | None = Field(None, description=description_of(Constant, "value"))
    rows: dict[Scalar, EditableRow] | None = Field(None, description=description_of(Table, "rows"))
    require: Scalar | None = Field(None, description=description_of(Requirement, "require"))
    text: str | None = Field(None, description=description_of(Provision, "text"))


class ChangeSpec(_RuleEdits):
    """One change to the rules. Beside `amend`, it may set the keys of any kind of rule."""

    amend: Names = Field(
        [],
        description=(
            "The rules to change, each by its id, its number or the symbol that it defines."
        ),
    )
    restate: Names = Field(
        [], description="The rules that the document prints again without changing them."
    )
    remove: Names = Field([], description="The rules to remove.")
    add: WrittenRule | None = Field(None, description="A new rule.")
    before: Scalar | None = Field(
        None,
        description="The rule before which this one goes, or the row before which new rows go.",
    )
    include: Scalar | None = Field(
        None, description="A file of changes to apply here. Its path starts from this file."
    )
    without: Names = Field(
        [], description="The rules whose changes are left out of the included file."
    )
    reason: str | None = Field(None, description="Why the change was made.")
    correction: bool = Field(
        False,
        description=(
            "Whether the change corrects a fault. Every version that still has the fault then "
            "gives a notice."
        ),
    )
    if_worded: Scalar | None = Field(
        None,
        description=(
            "The hash of the wording that the rule must have, or else the change is refused. "
            "`import --confirm` writes it."
        ),
    )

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
    """Channels that `align` shifts together, in a run that follows no cycle."""

    signal: SomeNames = Field(
        description=(
            "The channel whose delay is looked for. Of several, the first that is recorded is "
            "taken."
        )
    )
    follows: SomeNames = Field(
        description=(
            "The channel with which the signal should correlate. Of several, the first that is "
            "recorded is taken."
        )
    )
    shifts: Names = Field([], description="Further channels that get the same delay.")


class Procedure(FileModel):
    """What `regcalc run` needs and reports for one kind of test."""

    when: When = Field(
        {},
        description=(
            "The options that select this procedure. The first procedure that fits is taken."
        ),
    )
    runs: Names = Field([], description="The names of the runs that a test needs.")
    use: Names = Field(
        [], description="The methods to take for the results of the whole test, by rule."
    )
    stated: Names = Field([], description="The choices that a test must state in order to pass.")
    results: Names = Field([], description="The symbols to report for the whole test.")
    run_results: Names = Field([], description="The symbols to report for each run.")
    stands_alone: bool = Field(
        False,
        description=(
            "Whether this kind of test has requirements of its own, and is not held to those of "
            "the other procedures."
        ),
    )
    aligned: list[ChannelGroup] = Field(
        [], description="The groups of channels that `align` shifts, where a run follows no cycle."
    )

    def alone_has(self, when: Mapping[str, list[str]]) -> bool:
        """Whether it stands alone, and these options hold in no other kind of test."""
        return self.stands_alone and all(
            choice in when and {*when[choice]} <= {*own} for choice, own in self.when.items()
        )

    def is_foreign(self, when: Mapping[str, list[str]]) -> bool:
        """Whether it stands alone, and these options name none of its choices."""
        return self.stands_alone and self.when.keys().isdisjoint(when)


class ProcedureEdit(FileModel):
    """An amendment's entry for a procedure. Keys that it does not name stay as they were."""

    when: When = Field(
        {},
        description=(
            "The `when` of the procedure to change. If no procedure has it, every procedure for "
            "those tests is changed."
        ),
    )
    runs: EditableNames = Field([], description=description_of(Procedure, "runs"))
    use: EditableNames = Field([], description=description_of(Procedure, "use"))
    stated: EditableNames = Field([], description=description_of(Procedure, "stated"))
    results: EditableNames = Field([], description=description_of(Procedure, "results"))
    run_results: EditableNames = Field([], description=description_of(Procedure, "run_results"))
    stands_alone: bool = Field(False, description=description_of(Procedure, "stands_alone"))
    aligned: list[ChannelGroup] = Field([], description=description_of(Procedure, "aligned"))


class Plot(FileModel):
    """A chart in the report on a test."""

    title: str = Field(description="The chart's title.")
    x: Scalar = Field(description="The series along the horizontal axis.")
    y: Names = Field([], description="The series to draw against `x`.")
    fit: tuple[Scalar, Scalar] | None = Field(
        None,
        description=(
            "The symbols of the intercept and the slope of a line to draw through the points."
        ),
    )
    accumulate: Scalar | None = Field(
        None, description="A symbol that is a sum, whose growth along `x` is drawn in place of `y`."
    )
    style: Literal["line", "dots", "distribution"] = Field(
        "line", description="Whether to draw a `line`, `dots`, or the `distribution` of `x`."
    )
    bound_x: Scalar | None = Field(
        None, description="A symbol whose value is marked on the horizontal axis."
    )
    bound_y: Scalar | None = Field(
        None, description="A symbol whose value is marked on the vertical axis."
    )
    when: When = Field({}, description="The options under which a report has this chart.")
    each: dict[Scalar, Written] = Field(
        {},
        alias="for",
        description=(
            "For a template, the members that get a chart: by set, a list or the name of another "
            "set."
        ),
    )


class Trace(FileModel):
    """A series that the cycle prescribes, and the channels that follow it."""

    prescribed: Scalar = Field(description="The series that the cycle prescribes.")
    measured: Scalar = Field(description="The channel of the values that were measured.")
    set_point: Scalar | None = Field(
        None, description="The channel of the set points, which a recording may have."
    )


class AlignmentSpec(FileModel):
    """What `regcalc align` looks for in the recording of a cycle."""

    times: Scalar = Field(description="The series of the cycle's times.")
    traces: Annotated[list[Trace], Field(min_length=1)] = Field(
        description=(
            "What the cycle prescribes. The first trace is the one by which the cycle is found."
        )
    )
    shift: Scalar | None = Field(
        None,
        description=(
            "The symbol for the shift in time between the actual and the reference values."
        ),
    )
    delayed: Names = Field([], description="The channels whose delay is looked for.")
    rarely_delayed: Names = Field(
        [],
        description="Further channels, whose delay is reported only if they are found to be late.",
    )
    delay_margin: float = Field(
        0.0,
        description=(
            "The seconds by which the data may contradict a stated delay before that prevents a "
            "pass. A smaller difference gives a notice."
        ),
    )


class Exclusion(FileModel):
    """A topic that is knowingly not encoded."""

    names: Names = Field(
        description=(
            "The words by which a user may ask for the topic. The entry lapses once one of them "
            "becomes a choice or an option."
        )
    )
    reason: str = Field(description="What to tell the user who asks.")


class Content(FileModel):
    """The keys that base texts and amendments share."""

    format: int = Field(1, description=FORMAT)
    title: str = Field(description="The name of the file's topic, or of the document.")
    sets: dict[Scalar, WrittenSet] = Field(
        {}, description="By name, the sets over which templates such as `m_{gas}` are expanded."
    )
    annex: str | None = Field(
        None, description="The annex of each `at` in this file that names none."
    )
    numbering: dict[Scalar, Citation] = Field(
        {}, description="By rule id, where the regulation prints each rule."
    )
    changes: list[ChangeSpec] = Field(
        [],
        description=(
            "The changes to the rules, in order. In a base text, they say how its series differed "
            "from the included files at its start."
        ),
    )
    tests: dict[Scalar, RuleTests] = Field(
        {}, description="In X.tests.yaml, by rule id, further tests of the rules in X.yaml."
    )


class Safeguard(FileModel):
    """Checks of regcalc's own, which join every version that has the rules that they protect."""

    protects: SomeNames = Field(
        description=(
            "The ids of the protected rules, which must come from the same folder of rules."
        )
    )
    guards: list[Guard] = Field([], description="Guards to add to each protected rule.")
    fallback: Fallback | None = Field(None, description="A fallback to set on each protected rule.")
    sets: dict[Scalar, WrittenSet] = Field(
        {}, description="The sets that the safeguard's rules need."
    )
    symbols: dict[Scalar, SymbolSpec] = Field(
        {}, description="The symbols that the safeguard's rules need."
    )
    rules: list[WrittenRule] = Field(
        [], description="Rules to add once a version has all the protected rules."
    )
    changes: list[ChangeSpec] = Field(
        [], description="Changes to make once a version has all the protected rules."
    )


class Stage(FileModel):
    """A character of the approval mark, and the day from which new types needed it."""

    new_types_from: datetime.date = Field(
        description="The day from which a new type needed this character."
    )
    note: str | None = Field(None, description="A remark that is shown with the character.")


class Series(FileModel):
    """A series of amendments to a regulation, or a regulation that has only one."""

    id: Path = Field(description="The start of every selector of this series, such as `r49/06`.")
    name: str = Field(description="The regulation and the series, as citations name them.")
    in_words: str | None = Field(
        None,
        description=(
            "The regulation and the series as outputs name them, such as `R49, 06 series`. "
            "Without it, `name` is used."
        ),
    )
    version_words: dict[str, str] = Field(
        {},
        description=(
            "The word for each letter in the ids of its versions. With `{s: Supplement}`, `s7` is "
            "called Supplement 7. Otherwise a version is called by its title."
        ),
    )
    also_called: dict[str, When] = Field(
        {},
        description=(
            "Other names that select this series, each with the options that it implies. A name "
            "with `{character}` stands for one name for each character, and implies that character."
        ),
    )
    annex: str | None = Field(
        None, description="The annex of the rules whose numbering names none."
    )
    approval: str | None = Field(
        None,
        description="The regulation and series as an approval number has them, such as `49R06`.",
    )
    characters: dict[str, Stage] = Field(
        {}, description="The characters that an approval mark of this series may carry."
    )
    tested_as_approved: When = Field(
        {},
        description=(
            "The options of the tests that are judged by the version in force at the engine's "
            "approval. Such a test asks for that date, where it changes the outcome."
        ),
    )
    register_until: datetime.date | None = Field(
        None,
        description=(
            "The day up to which the list of this series' versions is known to be complete."
        ),
    )
    publisher: str | None = Field(None, description="Who publishes the official text.")
    binding: str | None = Field(
        None,
        description=(
            "The sentence on which text is binding, which every output carries. Without it, a "
            "general sentence is used."
        ),
    )
    headings: dict[str, str] = Field({}, description=_HEADINGS)

    @property
    def called(self) -> str:
        return self.in_words or self.name

    @property
    def official_text(self) -> str:
        return (
            f"the text that {self.publisher} publishes" if self.publisher else "the official text"
        )

    @property
    def what_is_binding(self) -> str:
        return self.binding or f"Only {self.official_text} is binding."


class BaseText(Content):
    """A file in regulation/. It holds one topic, or with `line` it starts a series."""

    series: Series | None = Field(
        None, alias="line", description="The series that starts with this file."
    )
    include: Names = Field(
        [],
        description=(
            "The files whose content comes first, in order. Their paths start from this file."
        ),
    )
    headings: dict[str, str] = Field({}, description=_HEADINGS)
    safeguards: list[Safeguard] = Field(
        [],
        description=(
            "Checks that the regulation does not ask for. They apply without this file being "
            "included."
        ),
    )
    requirements_when: When = Field(
        {}, description="The options under which the requirements of the included files apply."
    )
    printed_in: str | None = Field(
        None,
        description=(
            "The series in whose text this file's `printed` rules were read. In other series they "
            "are `inferred`."
        ),
    )
    confirms_numbering: bool = Field(
        False,
        description=(
            "Whether this series' text was read, so that the numbers that it takes over lose "
            "their `*`."
        ),
    )
    symbols: dict[Scalar, SymbolSpec] = Field(
        {},
        description=(
            "The symbols, by name. An entry replaces an earlier one of that name as a whole."
        ),
    )
    rules: list[WrittenRule] = Field(
        [], description="The rules. Several methods for one symbol are tried in this order."
    )
    procedures: list[Procedure] = Field(
        [], description="What `run` needs and reports for each kind of test."
    )
    plots: list[Plot] = Field([], description="The charts that a report may have.")
    certificates: list[Certificate] = Field(
        [], description="The tables of results with which `run` and the report may open."
    )
    limits_layout: LimitsLayout | None = Field(
        None, description="The words and the order of the tables that `limits` prints."
    )
    alignment: AlignmentSpec | None = Field(
        None, description="What `align` looks for in a recording."
    )
    not_encoded: dict[str, Exclusion] = Field(
        {}, description="By name, the topics that are knowingly left out."
    )


class Amendment(Content):
    """A file in amendments/, or a draft: a legal document, or changes that documents include."""

    id: Path | None = Field(
        None,
        description="The version that this document makes, such as `r49/06/s7`. A draft has none.",
    )
    parent: Scalar | None = Field(None, description="The version that this document amends.")
    proposal: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$")] | None = Field(
        None,
        description="The short name of a proposal, in place of an `id`. `PARENT+NAME` selects it.",
    )
    in_force: datetime.date | None = Field(
        None, description="The day on which the document came into force."
    )
    dated: str | None = Field(
        None,
        description="The document's date in free text, if no day of entry into force is known.",
    )
    date_recalled: bool = Field(
        False,
        description=(
            "Whether the date was recalled by a language model, and not checked against any text."
        ),
    )
    adoption: Literal["unknown"] | None = Field(
        None,
        description=(
            "`unknown` if it is not known whether the document was adopted. Only its own name "
            "then selects it."
        ),
    )
    names: Names = Field(
        [],
        description=(
            "The document's official symbols, such as `ECE/TRANS/WP.29/2018/47`. Each selects "
            "this version."
        ),
    )
    held: Literal["yes", "no change", "inferred", "no"] | None = Field(
        None,
        description=(
            "Whether the document's text was seen. `yes` grades its changes `printed`. `no "
            "change` says that it changes nothing that is encoded, `inferred` that its changes "
            "come from related texts, and `no` that it was not seen."
        ),
    )
    reason: str | None = Field(
        None,
        description=(
            "Why the document was made. A change without a reason of its own takes this one."
        ),
    )
    summary: str | None = Field(
        None,
        description="What its changes do, in a sentence or two. This makes the file a measure.",
    )
    measure: str | None = Field(None, description="The measure's title, if not the file's `title`.")
    symbols: dict[Scalar, SymbolEdit] = Field(
        {}, description="By name, new symbols, and edits to those that exist."
    )
    procedures: list[ProcedureEdit] = Field(
        [], description="Edits to what `run` needs and reports."
    )
