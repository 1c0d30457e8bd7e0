"""The check for keys that have no effect on the kind of rule that has them."""

from collections.abc import Iterator

from regcalc.checks.findings import Finding
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import KINDS
from regcalc.util.file_model import field_names
from regcalc.util.wording import listing
from regcalc.util.yaml_file import Located


def check_ignored_keys(rule: Rule) -> Iterator[Finding]:
    for key in dict.fromkeys(rule.spec.idle):
        owners = listing(
            (f"`{body}`" for body, kind in KINDS.items() if key in field_names(kind)), "or"
        )
        message = (
            f"`{key}` has no effect on this {rule.spec.kind}: it is for a rule with {owners}. "
            "Remove it."
        )
        yield Finding.of("idle-key", rule, message, key if isinstance(key, Located) else None)
