"""What a check reports."""

from dataclasses import dataclass

from regcalc.rulebook.kinds import Formula
from regcalc.rulebook.rules import Rule
from regcalc.yamlfile import point_at

ACROSS_VERSIONS = "across-versions"


@dataclass(frozen=True)
class Finding:
    """`place` is the file and line of the fault, with a caret under it."""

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
        place = point_at(scalar, "", offset).replace(": \n", "\n", 1) if scalar else None
        defines = rule.spec.defines if isinstance(rule.spec, Formula) else None
        return cls(check, rule.id, rule.cite, defines and str(defines), message, place)
