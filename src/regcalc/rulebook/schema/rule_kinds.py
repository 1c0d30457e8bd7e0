"""The five kinds of rule, and the keys that each has. docs/authoring/rules.md is their manual."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator
from pydantic.json_schema import SkipJsonSchema

from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import Evidence, Names, Nature, Remark, When, Written
from regcalc.rulebook.schema.legacy_keys import Format1Keys
from regcalc.util.file_model import FileModel, Scalar, field_names

Kind = Literal["equation", "constant", "table", "requirement", "provision"]
Rows = dict[Scalar, list[Scalar] | None]


_OWN_NATURE = "Whose it is, if that differs from its rule's `nature`."


class Guard(FileModel):
    """A condition that a rule's inputs or result must meet."""

    check: Scalar = Field(
        "0",
        description="The condition. Without one, the rule does not apply in the cases of `when`.",
    )
    nature: Annotated[Nature | None, Remark] = Field(None, description=_OWN_NATURE)
    message: Annotated[str, Remark]
    when: When = {}
    series_only: bool = False
    warn: bool = False
    means: Literal["no limit", "undecided"] | None = None  # when it fails, instead of a fault


class Fallback(FileModel):
    """The samples of a series that a formula is not meant for, and what they get instead."""

    where: Scalar
    value: Scalar
    message: Annotated[str, Remark]
    nature: Annotated[Nature | None, Remark] = Field(None, description=_OWN_NATURE)


class Published(FileModel):
    """What the text prints, where that cannot be evaluated; the rule is its evident reading."""

    why: str
    expr: Scalar | None = None
    defines: Scalar | None = None
    unit: Scalar | None = None


class Example(FileModel):
    of: Scalar | None = None
    given: dict[Scalar, Written] = {}
    result: Written
    within: Scalar | None = None
    source: str


class Physics(FileModel):
    that: Scalar
    because: str
    within: Scalar | None = None
    given: dict[Scalar, Written] = {}


class RuleTests(FileModel):
    """Further tests of one rule, kept in a file beside the rule's own."""

    physics: list[Physics] = []
    examples: list[Example] = []


class CommonKeys(FileModel):
    title: Annotated[str | None, Remark] = None
    nature: Nature | None = Field(
        None,
        description="`law` (the default) if the text says it, `internal` if it is a step that expresses the law, or `safeguard` if it is a check that the text does not ask for.",
    )
    serves: Annotated[Scalar | None, Remark] = Field(
        None, description="The id of the rule whose paragraph it belongs to, if it has none itself."
    )
    evidence: Annotated[Evidence | None, Remark] = None
    seen_in: Annotated[Names, Remark] = []
    note: Annotated[str | None, Remark] = None
    refers_to: Annotated[Names, Remark] = []
    speaks_of: Annotated[Names, Remark] = []
    published: Annotated[Published | None, Remark] = None


class CalculatingKeys(CommonKeys, Format1Keys):
    """Of every kind but a provision."""

    method: Annotated[str | None, Remark] = None
    if_given: Names = []
    assumes: str | None = None
    must_be_stated: bool = False
    takes: dict[Scalar, Scalar] = {}
    sources: dict[Scalar, Names] = Field({}, alias="from")
    given_within: Scalar | None = None
    start: Scalar | None = None
    guards: list[Guard] = []
    fallback: Fallback | None = None
    empirical: Annotated[bool, Remark] = False
    inverts: Annotated[Scalar | None, Remark] = None
    physics: Annotated[list[Physics], Remark] = []
    examples: Annotated[list[Example], Remark] = []


class FormulaKeys(CalculatingKeys):
    defines: Scalar | None = None
    each: dict[Scalar, Written] = Field({}, alias="for")
    gives: Scalar | None = None
    printed_as: Annotated[str | None, Remark] = None
    printed_after: Annotated[str | None, Remark] = None


class TableKeys(CalculatingKeys):
    by: Names = []
    columns: list[Scalar] = []
    decimals: dict[Scalar, Scalar] = {}


class VerdictKeys(CommonKeys):
    needed_for: Literal["validity", "compliance"] | None = None


class RequirementKeys(FormulaKeys, VerdictKeys):
    per: Literal["test", "run", "calibration"] = "test"
    limit: Scalar | None = None
    unrounded: Scalar | None = None
    only_with: Scalar | None = None
    advisory: bool = False
    advice: Annotated[str | None, Remark] = Field(
        None, description="For a safeguard, a sentence on what to check when it is not met."
    )


class ProvisionKeys(VerdictKeys):
    rules_out: Names = []


class _Rule(CommonKeys):
    """`body` is the key that makes a rule of this kind.

    Format 1 lets any rule carry any key, so those of other kinds are set aside as `idle`.
    """

    kind: ClassVar[Kind]
    body: ClassVar[str]
    id: Scalar
    at: Annotated[Citation | None, Remark] = Field(
        None,
        description="Where the text prints it. This is the same as an entry under `numbering`.",
    )
    when: When = {}
    idle: Annotated[SkipJsonSchema[list[Scalar]], Remark] = []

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
    kind = "equation"
    body = "expr"
    expr: Scalar


class Constant(_Formula):
    kind = "constant"
    body = "value"
    value: Scalar


class Requirement(_Formula, RequirementKeys):
    kind = "requirement"
    body = "require"
    require: Scalar

    @property
    def gets_verdict(self) -> bool:
        return True


class Table(_Rule, TableKeys):
    kind = "table"
    body = "rows"
    rows: Rows

    @property
    def filled_rows(self) -> dict[str, list[str]]:
        return {key: cells for key, cells in self.rows.items() if cells is not None}


class Provision(_Rule, ProvisionKeys):
    kind = "provision"
    body = "text"
    text: Annotated[str, Remark]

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
