"""The result of `check`, and its text for the terminal."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from regcalc.checks.findings import ACROSS_VERSIONS, NOT_APPLICABLE, Finding
from regcalc.util.wording import counted, listing


@dataclass(frozen=True)
class Parent:
    """The version that a drafted version is compared with, and the command that checks it."""

    version: str
    parent: str
    command: str


@dataclass(frozen=True)
class Findings:
    """What the checks found in one or several versions.

    For a draft, `findings` holds only those that the draft introduces. Its parent's findings are
    `inherited` if they remain, and `mended` if the draft fixes them. `empirical` names the rules
    that are marked as fits, and so are exempt from the unit check.
    """

    versions: tuple[str, ...]
    findings: tuple[Finding, ...]
    rules_checked: int
    empirical: tuple[str, ...]
    inherited: tuple[Finding, ...] = ()
    mended: tuple[Finding, ...] = ()
    parents: tuple[Parent, ...] = ()
    version_names: Mapping[str, str] = field(default_factory=dict)  # in words, by id

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def __str__(self) -> str:
        lines = [line for version in self.versions for line in (*self._about(version), "")]
        exempt = f"{counted(len(self.empirical), 'empirical fit')} exempt from the unit check"
        return "\n".join([*lines, f"{counted(self.rules_checked, 'rule')} checked; {exempt}."])

    def _about(self, version: str) -> Iterator[str]:
        own, inherited, fixed = (
            [each for each in findings if each.version == version]
            for findings in (self.findings, self.inherited, self.mended)
        )
        within, across = _apart(own)
        name = self.version_names.get(version, version)
        if any(each.check == NOT_APPLICABLE for each in own):
            yield f"{name}: not checked"
        else:
            whose = "that the draft introduces" if inherited else "in the text"
            yield f"{name}: {counted(len(within), 'finding')} {whose}"
        for finding in within:
            yield from ["", f"[{finding.check}] {finding.rule} ({finding.cite})"]
            yield from (f"  {line}" for line in (finding.message, finding.place) if line)
        if across:
            yield from ["", f"Across versions: {counted(len(across), 'finding')}"]
            yield from (f"  {each.rule} ({each.cite}): {each.message}" for each in across)
        parent = next((each for each in self.parents if each.version == version), None)
        if parent and fixed:
            yield from ["", f"Fixed: {_count(fixed)}", *_by_rule(fixed)]
        if parent and inherited:
            count = _count(inherited)
            yield from ["", f"Inherited from {parent.parent}: {count}; see `{parent.command}`."]


def _apart(findings: list[Finding]) -> tuple[list[Finding], list[Finding]]:
    """Split findings into those within one version and those across versions."""
    across = [each for each in findings if each.check == ACROSS_VERSIONS]
    return [each for each in findings if each not in across], across


def _count(findings: list[Finding]) -> str:
    within, across = _apart(findings)
    elsewhere = f" and {len(across)} across versions" if across else ""
    return f"{counted(len(within), 'finding')} in the text{elsewhere}"


def _by_rule(findings: Iterable[Finding]) -> list[str]:
    checks: dict[str, dict[str, None]] = {}
    for each in findings:
        checks.setdefault(f"{each.rule} ({each.cite})", {})[each.check] = None
    return [f"  {rule}: {listing(own)}" for rule, own in checks.items()]
