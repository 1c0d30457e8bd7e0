"""Handles the names that a version prints for its symbols, which may be any text."""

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
    """A symbol with the name that the regulation prints for it."""

    printed: str


def printed_name(version: ConsolidatedVersion, name: str) -> str:
    """Return the name that a version prints for a symbol, which defaults to its own."""
    quantity = version.symbols.get(name)
    if quantity is None:
        return name
    return quantity.binding.fill(quantity.spec.printed_as or "").strip() or name


def with_printed_names(formula: Expr, printed: Callable[[str], str]) -> Expr:
    def renamed(node: Expr) -> Expr:
        if isinstance(node, Symbol) and not isinstance(node, Is):
            return PrintedSymbol(node.name, node.offset, printed=printed(node.name))
        return node

    return tree.rewrite(formula, renamed)


@lru_cache(maxsize=8192)  # a name appears in many formulas
def head_and_subscripts(name: str) -> tuple[str, ...]:
    """Split a name at its underscores: `m_{gas}_hot` gives m, ⟨gas⟩ and hot."""
    line = unicodedata.normalize("NFC", " ".join(name.split()))
    visible = "".join(char if char.isprintable() else code_point(char) for char in line)
    return tuple(_PART.findall(_PLACEHOLDER.sub(r"⟨\1⟩", visible))) or (visible,)


def letters(part: str) -> list[str]:
    """Split text into characters, each followed by its combining accents."""
    found: list[str] = []
    for char in unicodedata.normalize("NFD", part):
        if found and unicodedata.combining(char):
            found[-1] += char
        else:
            found.append(char)
    return found


def is_one_letter(head: str) -> bool:
    """Return whether a head is one letter, apart from accents and primes, and so italic."""
    return head[:1].isalpha() and not any(char.isalpha() or char.isdecimal() for char in head[1:])


def code_point(char: str) -> str:
    return f"U+{ord(char):04X}"
