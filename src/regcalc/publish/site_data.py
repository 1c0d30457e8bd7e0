"""What the site's scripts are given: the index to search, and the wordings to compare."""

from collections.abc import Iterator
from typing import Any

from regcalc.expr.plain import plain
from regcalc.publish.site import Site
from regcalc.publish.views import RuleView
from regcalc.rulebook import canonical


def wordings(site: Site) -> dict[str, Any]:
    """Of each rule, its forms and for each version the one that it has and its place there."""
    views = [edition.own_views for edition in site.editions.values()]
    rules = []
    for key in site.rule_ids:
        own = [each.get(key) for each in views]
        by_spec = {id(view.spec): view for view in own if view}
        said = {spec: _said(view) if len(by_spec) > 1 else "" for spec, view in by_spec.items()}
        forms = {said[spec]: view for spec, view in by_spec.items()}
        has = [view and [*forms].index(said[id(view.spec)]) for view in own]
        shown = (
            [
                site.fragment("body_of", site.editions[view.text.id].views[key])
                for view in forms.values()
            ]
            if len(forms) > 1
            else []
        )
        title = [*forms.values()][-1].rule.title
        places = [view and view.rule.location for view in own] if shown else []
        rules.append(
            {
                "title": title,
                "page": site.rule_page(key),
                "has": has,
                "forms": shown,
                "places": places,
            }
        )
    parents = {key: t.document.parent and t.document.parent.id for key, t in site.texts.items()}
    return {"versions": [*site.texts], "parents": parents, "rules": rules}


def search_index(site: Site) -> Iterator[dict[str, Any]]:
    for key in site.rule_ids:
        having = [text for text in site.texts.values() if key in text.rules]
        text = site.home if key in site.home.rules else having[-1]
        rule, definitions = text.rules[key], text.definitions_of[key]
        defined = text.defined_by(rule)
        meanings = (text.symbols[name].meaning for name in defined[:12])
        by_line = {t.document.line.id: t.rules[key] for t in having}
        yield {
            "page": site.rule_page(key),
            "id": key,
            "title": rule.title,
            "symbols": defined,
            "numbers": {line: each.number for line, each in by_line.items() if each.number},
            "paragraphs": sorted(
                {e.place.paragraph for e in by_line.values() if e.place.paragraph}
            ),
            "operands": list(dict.fromkeys(n for d in definitions for n in (*d.named, *d.when))),
            "words": " ".join([*meanings, rule.words, rule.spec.note or ""]),
        }


def _said(view: RuleView) -> str:
    """What a rule prints and does, without what is only said about it."""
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
