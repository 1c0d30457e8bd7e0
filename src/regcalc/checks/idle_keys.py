"""Keys that have no effect on a rule of their kind."""

from collections.abc import Iterator

from regcalc.checks.findings import Finding
from regcalc.model import words_of
from regcalc.rulebook.kinds import KINDS
from regcalc.rulebook.rules import Rule
from regcalc.wording import listing
from regcalc.yamlfile import Located


def check_idle_keys(rule: Rule) -> Iterator[Finding]:
    for key in dict.fromkeys(rule.spec.idle):
        owners = listing(
            (f"`{body}`" for body, kind in KINDS.items() if key in words_of(kind)), "or"
        )
        message = (
            f"`{key}` has no effect on this {rule.spec.kind}: it is for a rule with {owners}. "
            "Remove it."
        )
        yield Finding.of("idle-key", rule, message, key if isinstance(key, Located) else None)
