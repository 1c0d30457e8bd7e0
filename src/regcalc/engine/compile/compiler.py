"""Compiles a target into a plain function that takes floats or arrays by keyword."""

import ast
import inspect
import keyword
import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from regcalc.engine import notices
from regcalc.engine.compile import blocks, kernels
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.input_checks import check_additive_units
from regcalc.engine.plan import Node, given_to, steps_of
from regcalc.errors import InputError, Notice, NoticeCode, RegcalcWarning
from regcalc.expr import python
from regcalc.inputs.input_values import Inputs, InputValue, Reading, Values
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.model.version import ConsolidatedVersion

_Kernel = Callable[[Mapping[str, Any]], Any] | None
_MOST_KERNELS = 100
_WARNED_OF = (NoticeCode.CORRECTED, NoticeCode.TEXT_NOT_HELD, NoticeCode.SINGLE_RUN)
_FAST_PATH = """
def template(**_others):
    if not _others:
        try:
            STATEMENTS
            if _isfinite(_watched):
                return _result + 0.0
        except (ArithmeticError, ValueError):
            pass
    return _general(_others)
"""


def python_name(symbol: str) -> str:
    return f"{symbol}_" if keyword.iskeyword(symbol) else str(symbol)


def placeholders(names: Mapping[str, bool]) -> dict[str, InputValue]:
    """Return inputs that have no values, for planning. `names` says which are series."""

    def unknown() -> Reading:
        raise AssertionError("a placeholder has no value")

    return {name: InputValue(name, "given", series, unknown) for name, series in names.items()}


class _Compiled:
    """The general path of a compiled function: an array kernel, or else the evaluator."""

    def __init__(
        self, version: ConsolidatedVersion, target: str, fixed: Values, use: Sequence[str]
    ) -> None:
        self.version, self.fixed = version, fixed
        self.use = use
        self.target, *others = self.evaluator({}).targets([target])
        if others:
            raise InputError(
                f"{target} defines several symbols. Compile one, such as {self.target.name}."
            )
        self._kernels: dict[object, _Kernel] = {}

    def evaluator(self, values: Values) -> Evaluator:
        return Evaluator(self.version, Inputs({**self.fixed, **values}), self.use)

    def usual_plan(self) -> tuple[list[str], Node | None]:
        """Return the inputs that the preferred methods need, and the plan if those suffice."""
        symbols, names = self.version.symbols, self.evaluator({}).needs([self.target])[0].symbols
        shapes = {name: symbols[name].is_series for name in names if not symbols[name].options}
        return names, self._unchecked_plan(placeholders(shapes))

    def _unchecked_plan(self, values: Values) -> Node | None:
        """Return the plan, or None if it needs checks that only the evaluator makes."""
        try:
            choices = {name: each for name, each in values.items() if isinstance(each, str)}
            check_additive_units(self.evaluator(choices).run_values)
        except InputError:
            return None
        evaluator = self.evaluator(values).for_target(self.target)
        if root := evaluator.node(self.target.name):
            self._warn_about(evaluator, root)
        return None if any(evaluator.cross_checks()) else root

    def _warn_about(self, evaluator: Evaluator, root: Node) -> None:
        definitions = [step.definition for step in steps_of([root])]
        law_notices = notices.about_the_law(self.version, definitions)
        for notice in (*law_notices, *evaluator.unweighted(self.target.name)):
            if notice.code in _WARNED_OF:
                _warn(notice)

    def __call__(self, others: dict[str, Any], **usual: Any) -> Any:
        given = {name: value for name, value in usual.items() if value is not None} | others
        try:
            numbers, shape = _plain_numbers(given)
            if shape not in self._kernels:
                if len(self._kernels) > _MOST_KERNELS:
                    self._kernels.clear()
                self._kernels[shape] = self._kernel(given, numbers)
            if (kernel := self._kernels[shape]) and (result := kernel(numbers)) is not None:
                return result
        except (ArithmeticError, ValueError, TypeError):
            pass
        evaluator = self.evaluator(read_values(given, self.version.symbols))
        evaluator.check_given()
        (root,) = evaluator.plan([self.target]).roots
        result = evaluator.execution.value(root)
        self._warn_about(evaluator.for_target(self.target), root)
        for raised in evaluator.execution.warnings.values():
            for notice in raised:
                _warn(notice)
        return result if result.ndim else float(result) + 0.0

    def _kernel(self, given: Mapping[str, Any], numbers: Mapping[str, Any]) -> _Kernel:
        """Build a kernel for arguments of these shapes, or return None if none is possible."""
        symbols = self.version.symbols
        choices = read_values({k: v for k, v in given.items() if isinstance(v, str)}, symbols)
        shapes = {symbols.find(name).name: bool(value.ndim) for name, value in numbers.items()}
        if any(isinstance(each, InputValue) for each in choices.values()) or any(
            symbols[name].spec.shape and series != symbols[name].is_series
            for name, series in shapes.items()
        ):
            return None
        root = self._unchecked_plan({**placeholders(shapes), **choices})
        # A kernel never sees an input that it does not use, so it could not refuse a bad one.
        if root is None or not shapes.keys() <= {node.name for node in given_to([root])}:
            return None
        kernel = blocks.array_kernel(root)
        fixed = {n: d.reading.value for n, d in self.fixed.items() if isinstance(d, InputValue)}
        if kernel is None:
            return None
        strictly = np.errstate(all="raise", under="ignore")
        return strictly((lambda values: kernel(fixed | values)) if fixed else kernel)


def _plain_numbers(given: Mapping[str, Any]) -> tuple[dict[str, Any], object]:
    """Return the arguments as NumPy values, and a key shared by calls with the same plan.

    Raise `TypeError` for arguments that only the evaluator can handle.
    """
    numbers: dict[str, Any] = {}
    shape: list[tuple[str, object]] = []
    number: Any
    for name, value in given.items():
        if type(value) is np.ndarray and value.ndim == 1 and value.dtype.kind in "fiu":
            number = value.astype(np.float64, copy=False)
        elif isinstance(value, (float, int)) and math.isfinite(value):
            number = np.float64(value)
        elif type(value) is str:
            shape.append((name, value))
            continue
        else:
            raise TypeError
        numbers[name.removesuffix("_")] = number
        shape.append((name, number.ndim))
    if len(numbers) < sum(type(value) is not str for value in given.values()):
        raise TypeError  # one symbol under two spellings
    return numbers, tuple(shape)


def _warn(notice: Notice) -> None:
    warnings.warn(notice.message, RegcalcWarning, stacklevel=4)


def compile_target(
    version: ConsolidatedVersion, target: str, fixed: Values, use: Sequence[str]
) -> Callable[..., Any]:
    """Return a function that calculates `target`, with the values in `fixed` built in."""
    compiled = _Compiled(version, target, fixed, use)
    names, root = compiled.usual_plan()
    parameters = {name: python_name(name) for name in names}
    statements = _scalar_path(root, parameters, fixed) if root else None
    syntax = _with_fast_path(
        python_name(compiled.target.name), list(parameters.values()), statements
    )
    namespace = {"_general": compiled, "_isfinite": math.isfinite, "math": math}
    function = python.make_function(syntax, namespace)
    function.__kwdefaults__ = dict.fromkeys(parameters.values())
    usual = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in parameters.values()
    ]
    function.__dict__["__signature__"] = inspect.Signature(usual)
    symbols = version.symbols
    function.__doc__ = "\n".join(
        [f"{symbols[compiled.target.name].label} under {version.named}.", ""]
        + [f"{symbols[name].label}: {symbols[name].meaning}" for name in names]
    )
    return function


def _scalar_path(root: Node, parameters: dict[str, str], fixed: Values) -> list[ast.stmt] | None:
    """Return statements that calculate the plan on Python floats, if that is possible."""
    given = {node.name: node for node in given_to([root])}
    if any(node.is_series for node in given.values()) or "math" in parameters:
        return None
    fixed_names = {name: f"_fixed_{index}" for index, name in enumerate(given) if name in fixed}
    statements = kernels.scalar_statements(root, parameters | fixed_names)
    values = {
        fixed_names[name]: ast.Constant(float(given[name].input_value.reading.value))
        for name in fixed_names
    }
    if not statements:
        return None
    return [*(python.assign(*each) for each in values.items()), *statements]


def _with_fast_path(
    name: str, parameters: list[str], statements: list[ast.stmt] | None
) -> ast.FunctionDef:
    """Fill in `_FAST_PATH`. The statements run only if every argument is a float or an int."""
    syntax = ast.parse(_FAST_PATH).body[0]
    assert isinstance(syntax, ast.FunctionDef)
    fast, general = syntax.body
    assert isinstance(fast, ast.If) and isinstance(fast.body[0], ast.Try)
    assert isinstance(general, ast.Return) and isinstance(general.value, ast.Call)
    syntax.name = name
    syntax.args.kwonlyargs = [ast.arg(parameter) for parameter in parameters]
    syntax.args.kw_defaults = [None] * len(parameters)
    general.value.keywords = [ast.keyword(each, python.load(each)) for each in parameters]
    if statements is None:
        syntax.body = [general]
        return syntax
    fast.body[0].body[:1] = statements
    checks: list[ast.expr] = [
        ast.BoolOp(ast.Or(), [_is_a(parameter, "float"), _is_a(parameter, "int")])
        for parameter in parameters
    ]
    fast.test = ast.BoolOp(ast.And(), [fast.test, *checks]) if checks else fast.test
    return syntax


def _is_a(parameter: str, kind: str) -> ast.expr:
    return ast.Compare(python.load(f"{parameter}.__class__"), [ast.Is()], [python.load(kind)])
