"""What the site's scripts are given: the index to search, and the wordings to compare."""

from collections.abc import Iterator
from typing import Any

from regcalc.expr.plain import plain
from regcalc.output.rule_views import RuleView
from regcalc.output.site.site import Site
from regcalc.output.text.rule_facts import place_or_nature
from regcalc.rulebook.model import canonical


def wordings(site: Site) -> dict[str, Any]:
    """Return the data from which assets/compare.js compares any two versions."""
    rules = [_wordings_of(site, key) for key in site.rule_ids]
    parents = {key: t.document.parent and t.document.parent.id for key, t in site.versions.items()}
    return {"versions": [*site.versions], "parents": parents, "rules": rules}


def _wordings_of(site: Site, rule_id: str) -> dict[str, Any]:
    """Return which wording of a rule each version `has`, and which HTML body it `shows`.

    Bodies are given only if there are several wordings. Bodies of one wording may differ in the
    numbers that they cite, and in their symbols.
    """
    rules = [version.rules.get(rule_id) for version in site.versions.values()]
    views = [edition.views.get(rule_id) for edition in site.editions.values()]
    by_spec = {id(view.spec): view for view in views if view}
    keys_by_spec = {
        spec: _wording_key(view) if len(by_spec) > 1 else "" for spec, view in by_spec.items()
    }
    distinct = list(dict.fromkeys(keys_by_spec.values()))
    latest = [*filter(None, rules)][-1]
    found = {
        "title": latest.title if latest.nature == "law" else f"{latest.title} (not law)",
        "page": site.rule_page(rule_id),
        "has": [view and distinct.index(keys_by_spec[id(view.spec)]) for view in views],
    }
    if len(distinct) == 1:
        return found
    bodies = list(dict.fromkeys(filter(None, views)))
    return found | {
        "bodies": [site.fragment("body_of", view) for view in bodies],
        "shows": [view and bodies.index(view) for view in views],
        "places": [rule and place_or_nature(rule) for rule in rules],
    }


def search_index(site: Site) -> Iterator[dict[str, Any]]:
    """Yield what the search box knows about each rule."""
    for key in site.rule_ids:
        having = [version for version in site.versions.values() if key in version.rules]
        version = site.home if key in site.home.rules else having[-1]
        rule, definitions = version.rules[key], version.definitions_of[key]
        defined = version.defined_by(rule)
        meanings = (version.symbols[name].meaning for name in defined[:12])
        by_series = {t.document.series.id: t.rules[key] for t in having}
        yield {
            "page": site.rule_page(key),
            "id": key,
            "title": rule.title,
            "symbols": defined,
            "numbers": {
                series_id: each.number for series_id, each in by_series.items() if each.number
            },
            "paragraphs": sorted(
                {e.citation.paragraph for e in by_series.values() if e.citation.paragraph}
            ),
            "operands": list(dict.fromkeys(n for d in definitions for n in (*d.named, *d.when))),
            "words": " ".join([*meanings, rule.words, rule.spec.note or ""]),
        }


def _wording_key(view: RuleView) -> str:
    """Return a key for what a rule prints and does, ignoring remarks about it."""
    keys = canonical.form_of(view.spec, ("examples", "physics")).settings
    return repr(
        [
            keys,
            view.rule.words,
            view.left,
            view.formula and plain(view.formula),
            view.spec.refers_to,
        ]
    )
