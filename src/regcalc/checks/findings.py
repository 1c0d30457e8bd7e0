"""The record of one fault that a check has found."""

from dataclasses import dataclass

from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import Formula
from regcalc.util.yaml_file import point_at

ACROSS_VERSIONS = "across-versions"
NOT_APPLICABLE = "not-applicable"


@dataclass(frozen=True)
class Finding:
    """A fault in a rule. `place` quotes the file and line, with a caret under the fault."""

    check: str
    rule: str
    cite: str
    defines: str | None
    message: str
    place: str | None = None
    version: str = ""

    @classmethod
    def of(
        cls, check: str, rule: Rule, message: str, scalar: str | None = None, offset: int = 0
    ) -> "Finding":
        """Return a finding about a rule, which points at `offset` in the YAML value `scalar`."""
        place = place_of(scalar, offset) if scalar else None
        defines = rule.spec.defines if isinstance(rule.spec, Formula) else None
        return cls(
            check=check,
            rule=rule.id,
            cite=rule.cite,
            defines=defines and str(defines),
            message=message,
            place=place,
        )

    @classmethod
    def at(cls, check: str, definition: Definition, message: str) -> "Finding":
        """Return a finding that points at a definition's formula or table cell."""
        written = definition.written if isinstance(definition.written, str) else None
        return cls.of(check, definition.rule, message, written)


def place_of(scalar: str, offset: int = 0) -> str:
    return point_at(scalar, "", offset).replace(": \n", "\n", 1)
