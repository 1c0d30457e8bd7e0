"""The names that a text prints for its symbols, which may be any text at all."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from regcalc.expr import tree
from regcalc.expr.tree import Expr, Is, Symbol
from regcalc.rulebook.model.version import ConsolidatedVersion

_PLACEHOLDER = re.compile(r"\{([a-z_.]+)\}")
_PART = re.compile(r"⟨[^⟨⟩]*⟩|(?:[^_⟨]|⟨(?![^⟨⟩]*⟩))+")


@dataclass(frozen=True, kw_only=True)
class PrintedSymbol(Symbol):
    printed: str


def printed_name(version: ConsolidatedVersion, name: str) -> str:
    quantity = version.symbols.get(name)
    return (quantity and quantity.binding.fill(quantity.spec.printed_as or "").strip()) or name


def with_printed_names(formula: Expr, printed: Callable[[str], str]) -> Expr:
    def renamed(node: Expr) -> Expr:
        if isinstance(node, Symbol) and not isinstance(node, Is):
            return PrintedSymbol(node.name, node.offset, printed=printed(node.name))
        return node

    return tree.rewrite(formula, renamed)


@lru_cache(maxsize=8192)  # a name stands in many formulas
def head_and_subscripts(name: str) -> tuple[str, ...]:
    """`m_{gas}_hot` as m, ⟨gas⟩ and hot."""
    line = unicodedata.normalize("NFC", " ".join(name.split()))
    visible = "".join(char if char.isprintable() else code_point(char) for char in line)
    return tuple(_PART.findall(_PLACEHOLDER.sub(r"⟨\1⟩", visible))) or (visible,)


def letters(part: str) -> list[str]:
    """Each character with its accents, which follow it as characters of their own."""
    found: list[str] = []
    for char in unicodedata.normalize("NFD", part):
        if found and unicodedata.combining(char):
            found[-1] += char
        else:
            found.append(char)
    return found


def is_one_letter(head: str) -> bool:
    """Then it is set in italics, whatever accents and primes it has."""
    return head[:1].isalpha() and not any(char.isalpha() or char.isdecimal() for char in head[1:])


def code_point(char: str) -> str:
    return f"U+{ord(char):04X}"
