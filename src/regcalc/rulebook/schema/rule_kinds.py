"""The five kinds of rule, and the keys that each has. docs/authoring/rules.md is their manual."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator
from pydantic.json_schema import SkipJsonSchema

from regcalc.rulebook.schema.approval_keys import ApprovalKeys
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import Evidence, Names, Nature, Remark, When, Written
from regcalc.rulebook.schema.legacy_keys import Format1Keys
from regcalc.util.file_model import FileModel, Scalar, field_names

Kind = Literal["equation", "constant", "table", "requirement", "provision"]
Rows = dict[Scalar, list[Scalar] | None]


_OWN_NATURE = "Whether it is `law`, `internal` or a `safeguard`, if that differs from its rule."
_PHYSICS = "Statements that must hold if the rule is right."
_EXAMPLES = "Worked examples of the rule."


class Guard(FileModel):
    """A condition that a rule's inputs or result must meet."""

    check: Scalar = Field(
        "0",
        description="The condition. Without one, the rule does not apply in the cases of `when`.",
    )
    nature: Annotated[Nature | None, Remark] = Field(None, description=_OWN_NATURE)
    message: Annotated[str, Remark] = Field(
        description="What to tell the user when the condition is not met."
    )
    when: When = Field({}, description="The options under which the guard applies.")
    series_only: bool = Field(
        False, description="Whether the guard applies only to a series, and not to a single number."
    )
    warn: bool = Field(
        False, description="Whether a failure only gives a notice, so that the calculation goes on."
    )
    means: Literal["no limit", "undecided"] | None = Field(
        None,
        description=(
            "What a failure means, if it is no error: that there is `no limit` in this case, or "
            "that the verdict is still `undecided`."
        ),
    )


class Fallback(FileModel):
    """The samples of a series that a formula is not meant for, and what they get instead."""

    where: Scalar = Field(
        description=(
            "The condition that picks out those samples. It may name only operands of the formula."
        )
    )
    value: Scalar = Field(
        description=(
            "The formula for those samples. It may name only operands of the rule's own formula."
        )
    )
    message: Annotated[str, Remark] = Field(description="What the notice says of those samples.")
    nature: Annotated[Nature | None, Remark] = Field(None, description=_OWN_NATURE)


class Published(FileModel):
    """What the text prints, where that cannot be evaluated. The rule itself says what is meant."""

    why: str = Field(description="Why the printed form cannot be evaluated.")
    expr: Scalar | None = Field(None, description="The formula as it is printed.")
    defines: Scalar | None = Field(None, description="The left side as it is printed.")
    unit: Scalar | None = Field(None, description="The unit as it is printed.")


class Example(FileModel):
    """A worked example, which `check` calculates again."""

    of: Scalar | None = Field(
        None, description="The symbol to calculate, if the rule defines several."
    )
    given: dict[Scalar, Written] = Field({}, description="The inputs, by symbol.")
    result: Written = Field(description="The expected result.")
    within: Scalar | None = Field(
        None,
        description=(
            "The tolerance, which is relative if written in %. Without it, the result's digits "
            "set the tolerance."
        ),
    )
    source: str = Field(
        description=(
            "Where the example comes from, or `regression value` if only the formula itself backs "
            "it."
        )
    )


class Physics(FileModel):
    """A statement that must hold if the rule is right, which `check` tests."""

    that: Scalar = Field(description="The statement, written as a condition.")
    because: str = Field(description="Why it must hold.")
    within: Scalar | None = Field(
        None, description="The tolerance, which is relative if written in %."
    )
    given: dict[Scalar, Written] = Field(
        {}, description="Values to use in place of the typical ones, by symbol."
    )


class RuleTests(FileModel):
    """Further tests of one rule, kept in a file beside the rule's own."""

    physics: list[Physics] = Field([], description=_PHYSICS)
    examples: list[Example] = Field([], description=_EXAMPLES)


class CommonKeys(FileModel):
    """The keys of every kind of rule."""

    title: Annotated[str | None, Remark] = Field(
        None,
        description="The rule's name for readers. It appears by itself in verdicts and reports.",
    )
    nature: Nature | None = Field(
        None,
        description=(
            "`law` (the default) if the text says it, `internal` if it is a step that regcalc "
            "needs to express the law, or `safeguard` if it is a check that the text does not ask "
            "for."
        ),
    )
    serves: Annotated[Scalar | None, Remark] = Field(
        None, description="The id of the rule whose paragraph it belongs to, if it has none itself."
    )
    evidence: Annotated[Evidence | None, Remark] = Field(
        None,
        description=(
            "How far the wording is confirmed, in the versions that `seen_in` does not cover."
        ),
    )
    seen_in: Annotated[Names, Remark] = Field(
        [],
        description=(
            "The versions in whose official text this wording was read. From each of them on, the "
            "rule is `printed` until it is reworded."
        ),
    )
    note: Annotated[str | None, Remark] = Field(None, description="A remark for readers.")
    refers_to: Annotated[Names, Remark] = Field(
        [], description="The rules to which this one refers. `check` makes sure that they exist."
    )
    speaks_of: Annotated[Names, Remark] = Field(
        [], description="The symbols that `check` expects to find in the rules under `refers_to`."
    )
    published: Annotated[Published | None, Remark] = Field(
        None, description="What the text prints, if that has a misprint and cannot be evaluated."
    )


class CalculatingKeys(CommonKeys, Format1Keys):
    """The keys of every kind of rule but a provision."""

    method: Annotated[str | None, Remark] = Field(
        None,
        description=(
            "The name of this method, if it is one of several that are permitted for the symbol."
        ),
    )
    if_given: Names = Field(
        [],
        description=(
            "The rule applies only once one of these symbols is given. No later method may then "
            "stand in for it."
        ),
    )
    assumes: str | None = Field(
        None,
        description=(
            "The notice to give when the rule is used on an assumption. With it, the rule may "
            "apply although its choice is not made."
        ),
    )
    must_be_stated: bool = Field(
        False, description="Beside `assumes`, whether a test cannot pass until the choice is made."
    )
    takes: dict[Scalar, Scalar] = Field(
        {},
        description=(
            "By operand, the unit in which the formula takes it, if that is not the symbol's own."
        ),
    )
    sources: dict[Scalar, Names] = Field(
        {},
        alias="from",
        description=(
            "By operand, or for `all`, where it is taken from: `run NAME`, `CHOICE is OPTION`, "
            "`replaced` or `uncorrected`."
        ),
    )
    given_within: Scalar | None = Field(
        None,
        description=(
            "How far a given value may be from this rule's result before it is refused. It is "
            "relative if written in %."
        ),
    )
    start: Scalar | None = Field(
        None,
        description=(
            "The first guess, for a rule that closes a loop. The loop is solved by substitution."
        ),
    )
    guards: list[Guard] = Field(
        [], description="Conditions that the inputs or the result must meet."
    )
    fallback: Fallback | None = Field(
        None, description="What to take for the samples that the formula is not meant for."
    )
    empirical: Annotated[bool, Remark] = Field(
        False,
        description=(
            "Whether the formula is a fit, whose units `check` does not expect to balance."
        ),
    )
    inverts: Annotated[Scalar | None, Remark] = Field(
        None, description="The rule that this one undoes. `check` tests that it does."
    )
    physics: Annotated[list[Physics], Remark] = Field([], description=_PHYSICS)
    examples: Annotated[list[Example], Remark] = Field([], description=_EXAMPLES)


class FormulaKeys(CalculatingKeys):
    """The keys of an equation, a constant and a requirement."""

    defines: Scalar | None = Field(
        None,
        description=(
            "The symbol that the rule calculates. A requirement without it goes by its id."
        ),
    )
    each: dict[Scalar, Written] = Field(
        {},
        alias="for",
        description=(
            "For a template, the members to which the rule applies: by set, a list or the name of "
            "another set."
        ),
    )
    gives: Scalar | None = Field(
        None, description="The unit of the formula's result, if that is not the symbol's own."
    )
    printed_as: Annotated[str | None, Remark] = Field(
        None, description="The left side to typeset, if that is not the symbol's name."
    )
    printed_after: Annotated[str | None, Remark] = Field(
        None,
        description=(
            "The words after which a sentence of the text gives this constant, so that `import` "
            "can find it."
        ),
    )


class TableKeys(CalculatingKeys):
    """The keys of a table."""

    by: Names = Field(
        [],
        description=(
            "The choices whose options name the rows. Without them, each column is a series."
        ),
    )
    columns: list[Scalar] = Field(
        [],
        description=(
            "The symbol that each column defines. The unit of its cells may follow in brackets."
        ),
    )
    decimals: dict[Scalar, Scalar] = Field(
        {},
        description=(
            "By column, a symbol that takes the number of decimal places that the cell shows."
        ),
    )


class VerdictKeys(CommonKeys):
    """The keys of the rules that can get a verdict."""

    needed_for: Literal["validity", "compliance"] | None = Field(
        None,
        description=(
            "That a test cannot pass without this rule, which bears on the test's `validity` or "
            "on the engine's `compliance`."
        ),
    )


class RequirementKeys(FormulaKeys, VerdictKeys):
    """The keys of a requirement."""

    per: Literal["test", "run", "calibration"] = Field(
        "test",
        description=(
            "Whether there is one verdict for the `test`, for each `run` or for each `calibration`."
        ),
    )
    limit: Scalar | None = Field(
        None,
        description=(
            "The symbol of the limit. This makes the requirement a limit, which is shown with its "
            "margin."
        ),
    )
    unrounded: Scalar | None = Field(
        None, description="For a limit, the symbol of the result before it is rounded."
    )
    only_with: Scalar | None = Field(
        None,
        description=(
            "The symbol of a limit. The requirement applies only where the text sets that limit."
        ),
    )
    needed_by: Scalar | None = Field(
        None,
        description=(
            "The verdict of a limit. A test cannot pass without this requirement if any limit "
            "rests on an input under `if_given`, or if that limit is judged without them."
        ),
    )
    part_of: Scalar | None = Field(
        None, description="The id of a requirement whose declaration covers this one too."
    )
    asks_for: Annotated[str | None, Remark] = Field(
        None,
        description="The words for its inputs, with which an incomplete test asks for them.",
    )
    advisory: bool = Field(
        False,
        description=(
            "Whether this is a recommendation, which gives a notice when it is not met, and no "
            "verdict."
        ),
    )
    advice: Annotated[str | None, Remark] = Field(
        None, description="For a safeguard, the probable cause when it is not met, and what to do."
    )
    finding: Annotated[str | None, Remark] = Field(
        None,
        description=(
            "For a safeguard, what was found when it is not met. It may hold `$channel`, "
            "`$seconds`, `$reading`, and `$` before the name of an operand."
        ),
    )
    watches: Names = Field(
        [],
        description=(
            "For a safeguard, the channels that it checks. It applies only where one is given as "
            "a series, and a limit or the test's validity depends on it."
        ),
    )
    only_lowers: bool = Field(
        False,
        description=(
            "For a safeguard, whether the fault that it finds can only lower a result. An engine "
            "that is over its limit then still fails."
        ),
    )


class ProvisionKeys(VerdictKeys, ApprovalKeys):
    """The keys of a provision."""

    rules_out: Names = Field(
        [], description="The rules that do not apply where this provision's `when` holds."
    )


class _Rule(CommonKeys):
    """A rule of any kind. `body` is the key that makes a rule one of this kind.

    Format 1 lets any rule carry any key, so those of other kinds are set aside as `idle`.
    """

    kind: ClassVar[Kind]
    body: ClassVar[str]
    id: Scalar = Field(
        description=(
            "The rule's name, made of letters, digits and `_`. It is the same in every version."
        )
    )
    at: Annotated[Citation | None, Remark] = Field(
        None,
        description="Where the text prints it. This is the same as an entry under `numbering`.",
    )
    when: When = Field({}, description="By choice, the options under which the rule applies.")
    idle: Annotated[SkipJsonSchema[list[Scalar]], Remark] = Field(
        [],
        description=(
            "The keys that were written but belong to another kind of rule. `check` reports them."
        ),
    )

    @model_validator(mode="before")
    @classmethod
    def _set_aside_foreign_keys(cls, written: Any) -> Any:
        idle = [key for key in written if key in ALL_KEYS and key not in field_names(cls)]
        if not idle:
            return written
        kept = {key: value for key, value in written.items() if key not in idle}
        return kept | {"idle": [key for key in idle if written[key] is not None]}

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if not (self.id.isascii() and self.id.isidentifier()):
            raise ValueError("an id is made of letters, digits and _")
        return self

    @property
    def gets_verdict(self) -> bool:
        return False


class _Formula(_Rule, FormulaKeys):
    """A rule that consists of one formula."""

    @property
    def formula(self) -> str:
        written: str = getattr(self, self.body)
        return written

    @property
    def symbol(self) -> str:
        """What it defines. A requirement's verdict goes by its id unless it says otherwise."""
        return self.defines or self.id

    @model_validator(mode="after")
    def _check_defines(self) -> Self:
        if not (self.defines or self.gets_verdict):
            raise ValueError("name the symbol that this rule `defines`")
        return self


class Equation(_Formula):
    """A rule that calculates a symbol from others."""

    kind = "equation"
    body = "expr"
    expr: Scalar = Field(description="The formula of an equation.")


class Constant(_Formula):
    """A rule that gives a symbol a fixed value."""

    kind = "constant"
    body = "value"
    value: Scalar = Field(description="The value of a constant.")


class Requirement(_Formula, RequirementKeys):
    """A rule that states a condition, and gets a verdict."""

    kind = "requirement"
    body = "require"
    require: Scalar = Field(description="The condition of a requirement.")

    @property
    def gets_verdict(self) -> bool:
        return True


class Table(_Rule, TableKeys):
    """A rule that gives symbols their values in rows and columns."""

    kind = "table"
    body = "rows"
    rows: Rows = Field(
        description="The cells of a table, by the name of each row. `-` is an empty cell."
    )

    @property
    def filled_rows(self) -> dict[str, list[str]]:
        return {key: cells for key, cells in self.rows.items() if cells is not None}


class Provision(_Rule, ProvisionKeys):
    """A rule that the text gives in prose, and that cannot be calculated."""

    kind = "provision"
    body = "text"
    text: Annotated[str, Remark] = Field(description="A summary of a provision, in your own words.")

    @property
    def gets_verdict(self) -> bool:
        """One that a test needs cannot be judged, but it can be declared."""
        return self.needed_for is not None


Formula = Equation | Constant | Requirement
Calculating = Formula | Table
RuleSpec = Calculating | Provision
KINDS: Mapping[str, type[RuleSpec]] = {
    kind.body: kind for kind in (Equation, Constant, Table, Requirement, Provision)
}


ALL_KEYS = {key for kind in KINDS.values() for key in field_names(kind)}


def _body_of(written: Any) -> str | None:
    if not isinstance(written, dict):
        return None
    bodies = [key for key in KINDS if written.get(key) is not None]
    return f"<{bodies[0]}>" if len(bodies) == 1 else None


WrittenRule = Annotated[
    Annotated[Equation, Tag("<expr>")]
    | Annotated[Constant, Tag("<value>")]
    | Annotated[Table, Tag("<rows>")]
    | Annotated[Requirement, Tag("<require>")]
    | Annotated[Provision, Tag("<text>")],
    Discriminator(
        _body_of,
        custom_error_type="kind",
        custom_error_message="a rule needs exactly one of expr, value, rows, require and text",
    ),
]
