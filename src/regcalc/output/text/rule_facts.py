"""The words in which the terminal, the site and the documents describe a rule."""

from collections.abc import Sequence

from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.rules import OWN_CHECK, Rule
from regcalc.rulebook.schema.legacy_keys import EVERY_OPERAND
from regcalc.rulebook.schema.rule_kinds import Guard, Provision, Requirement
from regcalc.util.wording import conditions, listing

ADVISORY = "if it is not met, there is a notice, and the verdict is not affected"
NOT_LAW = "not part of the regulation"
NATURES = {"law": "", "internal": "regcalc's own step", "safeguard": OWN_CHECK}
EVIDENCE = {
    "printed": "checked against this series' text",
    "derived": "worked out from the text's prose",
    "inferred": "taken from a related text, and not checked against this one",
    "recalled": "recalled by a language model, and not checked against any text",
    "draft": "from a draft",
}
# What is known of a version's official text, by the `held` key of its file.
OFFICIAL_TEXT = {
    "yes": "seen",
    "no change": "changes nothing encoded",
    "inferred": "taken from a related text",
    "no": "not seen",
    None: "none: a draft",
}


def place_or_nature(rule: Rule) -> str:
    """Return where the regulation has a rule, or else say that it is regcalc's own."""
    return rule.location if rule.nature == "law" else rule.cite


def grade_in_words(rule: Rule) -> str:
    """Say how far a rule has been checked against the regulation, or that it is no part of it."""
    return EVIDENCE[rule.evidence] if rule.nature == "law" else NOT_LAW


def written(value: str | Sequence[str]) -> str:
    """Return an example's value or list of values, as its file writes it."""
    return value if isinstance(value, str) else f"[{', '.join(value)}]"


def special_cases(rule: Rule) -> dict[str, str]:
    """Return what a rule does that its formula or words do not show, by heading."""
    spec = rule.spec
    if isinstance(spec, Provision):
        return {"Rules out": listing(spec.rules_out), **approval_facts(spec)}
    sources = (
        f"{'every operand' if name == EVERY_OPERAND else name}: {listing(each)}"
        for name, each in spec.sources.items()
    )
    only_with = spec.only_with if isinstance(spec, Requirement) else None
    part_of = spec.part_of if isinstance(spec, Requirement) else None
    fallback = spec.fallback and f"{spec.fallback.value}, in samples where {spec.fallback.where}"
    if fallback and spec.fallback and spec.fallback.nature not in (None, "law"):
        fallback += " (regcalc's own allowance)"
    return {
        "Taken from": "; ".join(sources),
        "Only for a test that has": only_with or "",
        "regcalc applies it if you supply": listing(spec.if_given, "or"),
        "May be declared with": part_of or "",
        "Restrictions": " ".join(map(_guard_in_words, spec.guards)),
        "Replaced by": fallback or "",
    }


def approval_facts(spec: Provision) -> dict[str, str]:
    """Return the approvals, dates and engine codes of a provision, by heading."""
    codes = {**spec.engine_codes, **spec.code_prefixes}
    facts = {
        "Approvals under": listing(spec.approved_under),
        "Characters": listing(spec.characters),
        "For new types from": spec.new_types_from,
        "Parties may refuse from": spec.may_refuse_from,
        "The text does not decide from": spec.undecided_from,
        "The text does not decide until": spec.undecided_until,
        "Codes": "; ".join(f"{code}: {conditions(when)}" for code, when in codes.items()),
    }
    return {label: str(fact) for label, fact in facts.items() if fact}


def _guard_in_words(guard: Guard) -> str:
    """Return a sentence that says where a guard fails, and what follows from that."""
    cases = [
        f"where {conditions(guard.when)}" if guard.when else "",
        "in a time series" if guard.series_only else "",
    ]
    if tree.symbols(parse(guard.check)):  # a check without symbols always fails
        cases.append(f"unless {' '.join(guard.check.split())}")
    own = "" if guard.nature in (None, "law") else f" ({OWN_CHECK})"
    failure = {"no limit": "No limit", "undecided": "No decision"}.get(guard.means or "")
    failure = failure or ("Gives a notice" if guard.warn else "Not valid")
    return f"{failure} {', '.join(filter(None, cases))}".strip() + f": {guard.message}{own}."
