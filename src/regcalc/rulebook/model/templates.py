"""Rules and symbols written once for a whole set, such as `m_{gas}`."""

import itertools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from regcalc.errors import RuleFileError
from regcalc.expr import tree
from regcalc.expr.tree import Expr, Number, Symbol
from regcalc.util import size_limits
from regcalc.util.wording import listing, suggest
from regcalc.util.yaml_file import point_at

Sets = Mapping[str, Mapping[str, Mapping[str, str]]]

PLAIN = "_"  # the member that leaves a name bare: `a_{signal}` becomes `a`
_PLACEHOLDER = re.compile(r"(_?)\{([a-z_]+)(?:\.([a-z_]+))?\}")


@lru_cache(maxsize=4096)  # a name is filled for each member of its set
def _placeholders(text: str) -> list[tuple[int, int, str, str, str | None]]:
    """Return each placeholder's start, end, leading underscore, set name and field."""
    return [(*found.span(), found[1], found[2], found[3]) for found in _PLACEHOLDER.finditer(text)]


@dataclass(frozen=True)
class Binding:
    """What a template's placeholders stand for: one member of a set each, with its fields.

    `renamed` replaces names once they are filled in; see `consolidate.own_names`.
    """

    members: Mapping[str, tuple[str, Mapping[str, str]]]
    renamed: Mapping[str, str] = field(default_factory=dict)

    def name(self, template: str) -> str:
        """Return the symbol that a name in a rule stands for."""
        filled = self.fill(template)
        return self.renamed.get(filled, filled)

    def fill(self, text: str) -> str:
        """Return the text with the placeholders that this binding knows filled in."""
        if "{" not in text:
            return text
        filled, done = "", 0
        for start, end, lead, name, column in _placeholders(text):
            if name not in self.members:
                continue
            key, fields = self.members[name]
            if column and column not in fields:
                message = f"`{key}` of the set `{name}` has no `{column}`. Add it to the set."
                raise RuleFileError(point_at(text, message, start))
            value = fields[column] if column else key
            filled += text[done:start] + ("" if value == PLAIN else lead + value)
            done = end
        return filled + text[done:]

    def fill_tree(self, node: Expr) -> Expr:
        """Return a formula with its names and units filled in."""

        def leaf(part: Expr) -> Expr:
            if isinstance(part, tree.Is):
                choice = self.name(part.choice)
                return replace(part, name=f"{choice}_is_{part.option}", choice=choice)
            if isinstance(part, Symbol):
                name = self.name(part.name)  # a member's field may be a number
                return Number(name) if name[:1].isdigit() else Symbol(name, part.offset)
            if isinstance(part, Number) and part.unit and "{" in part.unit:
                return replace(part, unit=self.fill(part.unit))
            return part

        return tree.rewrite(node, leaf) if self.members or self.renamed else node

    @property
    def is_plain(self) -> bool:
        return all(key == PLAIN for key, _ in self.members.values())


UNBOUND = Binding({})


def bindings(name: str, each: Mapping[str, str | list[str]], sets: Sets) -> list[Binding]:
    """Return every way to fill the placeholders in `name`. `each` can narrow or replace a set."""
    if "{" not in name:
        return [UNBOUND]
    placeholders = list(dict.fromkeys(found[2] for found in _PLACEHOLDER.finditer(name)))
    choices = [_members(name, each.get(one, one), one, sets) for one in placeholders]
    if math.prod(map(len, choices)) > size_limits.TEMPLATE_INSTANCES:
        message = (
            f"this expands to more than the limit of {size_limits.TEMPLATE_INSTANCES:,} names."
        )
        raise RuleFileError(point_at(name, message))
    return [
        Binding(dict(zip(placeholders, members, strict=True)))
        for members in itertools.product(*choices)
    ]


def _members(
    name: str, wanted: str | list[str], placeholder: str, sets: Sets
) -> list[tuple[str, Mapping[str, str]]]:
    if isinstance(wanted, list):
        return [(str(key), sets.get(placeholder, {}).get(key, {})) for key in wanted]
    if wanted not in sets:
        remedy = suggest(wanted, sets) or f" The sets are {listing(sets) or 'none yet'}."
        raise RuleFileError(point_at(name, f"there is no set `{wanted}`.{remedy}"))
    return [(str(key), fields) for key, fields in sets[wanted].items()]
