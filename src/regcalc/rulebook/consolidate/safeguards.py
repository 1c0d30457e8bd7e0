"""Adding regcalc's own checks to a version, as the rules that they protect arrive in it.

No document makes a safeguard, so it is applied like a base text and leaves no history.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from regcalc.errors import RuleFileError
from regcalc.rulebook.consolidate import consolidation
from regcalc.rulebook.consolidate.included import ReadAmendment
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import BaseText, ChangeSpec, Safeguard
from regcalc.rulebook.schema.rule_kinds import Calculating, RuleSpec
from regcalc.util.file_model import FileModel
from regcalc.util.yaml_file import point_at

_Part = TypeVar("_Part", bound=FileModel)


@dataclass(frozen=True)
class Safeguards:
    """A law's safeguards, each with its file.

    `share_a_folder` tells whether two files belong to one folder of rules. A safeguard protects
    only its own folder's rules, since another folder may use the same id for something else.
    """

    entries: Sequence[tuple[Path, Safeguard]]
    share_a_folder: Callable[[Path, Path], bool]
    read: ReadAmendment

    def added_to(
        self, version: ConsolidatedVersion, earlier: Collection[str]
    ) -> ConsolidatedVersion:
        """Apply the safeguards of each rule that is in the version, but not among `earlier`."""
        arrived = [rule for key, rule in version.rules.items() if key not in earlier]
        if not arrived:
            return version
        known = set(version.rules)
        for path, entry in self.entries:
            own = [
                r.id for r in arrived if r.id in entry.protects and self._is_in_same_folder(r, path)
            ]
            for rule_id in own:
                version = _with_guards(version, rule_id, entry)
            if own and known.issuperset(entry.protects):
                base = _as_base_text(entry, version)
                version = consolidation.with_base(version, base, path, self.read)
        return self.added_to(version, known)  # a safeguard may have safeguards of its own

    def _is_in_same_folder(self, rule: Rule, path: Path) -> bool:
        position = rule.written_at
        return position is not None and self.share_a_folder(Path(position.file), path)


def _with_guards(
    version: ConsolidatedVersion, rule_id: str, entry: Safeguard
) -> ConsolidatedVersion:
    if not (entry.guards or entry.fallback):
        return version
    rule = version.rules[rule_id]
    if not isinstance(rule.spec, Calculating):
        message = f"{rule_id} is a provision, which has no formula to guard. Name another rule."
        raise RuleFileError(point_at(entry.protects[0], message))
    keys: dict[str, Any] = {"guards": [*rule.spec.guards, *map(_marked_as_safeguard, entry.guards)]}
    if entry.fallback:
        keys["fallback"] = _marked_as_safeguard(entry.fallback)
    guarded = replace(rule, spec=rule.spec.model_copy(update=keys))
    return replace(version, rules={**version.rules, rule_id: guarded})


def _as_base_text(entry: Safeguard, version: ConsolidatedVersion) -> BaseText:
    def as_safeguard(spec: RuleSpec) -> RuleSpec:
        keys = {"serves": spec.serves or entry.protects[0], "evidence": spec.evidence or "derived"}
        return _marked_as_safeguard(spec).model_copy(update=keys)

    def as_change(change: ChangeSpec) -> ChangeSpec:
        """A safeguard's guards join those that the rule has, where an amendment's replace them."""
        if change.add:
            return change.model_copy(update={"add": as_safeguard(change.add)})
        if not change.guards:
            return change
        if len(change.amend) > 1:
            raise RuleFileError(point_at(change.amend[1], "add guards to one rule in each change."))
        specs = [rule.spec for rule in version.matching(change.amend[0])]
        own = [guard for spec in specs if isinstance(spec, Calculating) for guard in spec.guards]
        return change.model_copy(
            update={"guards": [*own, *map(_marked_as_safeguard, change.guards)]}
        )

    return BaseText.model_construct(
        title="Safeguards",
        sets=entry.sets,
        symbols=entry.symbols,
        rules=[as_safeguard(spec) for spec in entry.rules],
        changes=[as_change(change) for change in entry.changes],
    )


def _marked_as_safeguard(part: _Part) -> _Part:
    return part.model_copy(update={"nature": "safeguard"})
