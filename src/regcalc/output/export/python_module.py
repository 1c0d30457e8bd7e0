"""Exports a calculation as one Python module that needs only NumPy.

Text from rule files goes only into comments and string literals.
"""

import ast
import inspect
import keyword
import re
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

from regcalc.engine.plan import Given, Node, Step, in_order, loop_body, steps_of
from regcalc.expr import tree
from regcalc.expr.python import NAMESPACE, call, to_python
from regcalc.expr.signatures import selects
from regcalc.output.export.export_plan import ExportPlan, settled
from regcalc.util import files

_CHECKED = """def checked(name, value, is_series=False):
    value = np.asarray(value, dtype=float)[()]
    if not np.all(np.isfinite(value)) or value.ndim > 1 or value.size <= value.ndim:
        raise ValueError(f"{name} must be a finite number, or a series of at least two")
    if is_series and not value.ndim:
        raise ValueError(f"{name} must be a series")
    return value"""
_RESERVED = {
    *NAMESPACE,
    "checked",
    "warnings",
    "ValueError",
    "float",
    "int",
    "len",
    "abs",
    "max",
}


def _comment(text: str, indent: str = "") -> list[str]:
    # Python would take "coding:" in an opening comment for the file's encoding.
    line = "".join(char if char.isprintable() else " " for char in text).replace(
        "coding", "coding "
    )
    return [f"{indent}# {part}" for part in textwrap.wrap(" ".join(line.split()), 96 - len(indent))]


class _Module:
    def __init__(self, planned: ExportPlan) -> None:
        self.planned = planned
        self.names = planned.names(lambda name: keyword.iskeyword(name) or name in _RESERVED)

    def source(self) -> str:
        planned, version = self.planned, self.planned.evaluator.version
        body = "\n\n\n".join("\n".join(self._function(root)) for root in planned.roots)
        code = "\n\n\n".join([body, _CHECKED, *_helpers(body)])
        standard = [name for name in ("decimal", "functools", "warnings") if f"{name}." in code]
        head = [
            f"# {files.MADE_BY}, from rules with the SHA-256",
            f"# {version.fingerprint}",
            *(line for remark in planned.remarks for line in _comment(remark)),
            "",
            *(f"import {name}" for name in standard),
            "from typing import Any\n" if "Any" in code else "",
            "import numpy as np",
        ]
        return "\n".join(head) + f"\n\n\n{code}\n"

    def _function(self, root: Node) -> Iterator[str]:
        inputs = [node for node in in_order([root]) if isinstance(node, Given)]
        yield from _comment(self.planned.quantity(root).hint)
        yield '@np.errstate(all="raise", under="ignore")'
        yield f"def {self.names[root]}("
        if inputs:
            yield "    *,"
        for node in inputs:
            quantity = self.planned.quantity(node)
            has_value = not node.is_series and node.name not in self.planned.unknown
            default = f"={float(node.input_value.reading.value)!r}" if has_value else ""
            about = " ".join(line[2:] for line in _comment(quantity.hint))
            yield f"    {self.names[node]}{default},  # {about}"
        yield "):"
        for node in inputs:
            name = self.names[node]
            series = ", is_series=True" if self.planned.quantity(node).is_series else ""
            yield f'    {name} = checked("{name}", {name}{series})'
        yield from self._statements(steps_of([root]), frozenset(), "    ")
        yield f"    return {self.names[root]}"

    def _statements(
        self, steps: Sequence[Step], loops: frozenset[str], indent: str
    ) -> Iterator[str]:
        """Yield the code for the steps that can run here, inside the given `loops`."""
        for step in steps:
            if not step.waits_for <= loops:
                continue
            yield ""
            if step.feedback is None:
                yield from self._step(step, indent)
                continue
            name, inner = self.names[step], f"{indent}    "
            yield f"{indent}def _next_{name}({self.names[step.feedback]}):"
            yield from list(self._statements(loop_body(step), loops | {step.name}, inner))[1:]
            yield from self._step(step, inner)
            yield f"{inner}return {name}\n"
            start = float(step.definition.spec.start or 0)
            yield f"{indent}{name} = settle(_next_{name}, np.float64({start!r}))"

    def _step(self, step: Step, indent: str) -> Iterator[str]:
        """Yield the code for one step, with its guards before or after it."""
        definition, rule = step.definition, step.definition.rule
        names = {definition.defines: self.names[step]} | {
            n: self.names[o] for n, o in step.operands.items()
        }

        takes_what_may_be_empty = any(
            definition.symbols[n].spec.may_be_empty for n in step.operands
        )

        def code(formula: tree.Expr) -> str:
            syntax = to_python(settled(step, formula), names)
            may_be_empty = formula is step.formula and definition.may_be_empty
            is_checked = not may_be_empty and (selects(formula) or takes_what_may_be_empty)
            return ast.unparse(call("not_empty", syntax) if is_checked else syntax)

        before: list[str] = []
        after: list[str] = []
        for guard, condition in step.checks:
            message = f"{definition.defines}: {definition.binding.fill(guard.message)}"
            action = (
                f"warnings.warn({message!r})" if guard.warn else f"raise ValueError({message!r})"
            )
            lines = after if definition.defines in tree.symbols(condition) else before
            lines += [f"{indent}if not np.all({code(condition)}):", f"{indent}    {action}"]
        name = self.names[step]
        value = code(step.formula) if step.operands else f"np.float64({code(step.formula)})"
        assignment = [f"{indent}{name} = {value}"]
        if step.falls_back:
            assignment = [
                f'{indent}with np.errstate(all="ignore"):  # in the samples that fall back',
                f'{indent}    {name} = checked("{name}", {value})',
            ]
        yield from _comment(f"{rule.title}. {rule.cite}; {rule.evidence}", indent)
        yield from (*before, *assignment, *after)


def _helpers(code: str) -> list[str]:
    """Return the source of every formula function that the code calls, even indirectly."""
    sources = {
        name: inspect.getsource(each).rstrip()
        for name, each in NAMESPACE.items()
        if getattr(each, "__module__", "").startswith("regcalc.")
    }
    needed: set[str] = set()
    waiting = [code]
    while waiting:
        called = set(re.findall(r"(?<![.\w])(\w+)\(", waiting.pop())) & sources.keys() - needed
        needed |= called
        waiting += [sources[name] for name in called]
    return [source for name, source in sources.items() if name in needed]


def write_module(planned: ExportPlan, out: Path) -> None:
    files.write_text(out, _Module(planned).source())
