"""Works out which given values apply to the whole test, and which to each run.

A run has its own values, and takes the rest from the test. The test takes any value that all its
runs agree on, which is called *lifting* it. If the runs disagree, the symbol is *split*: the test
has no value for it, and no rule or default may supply one. The procedure lists the exceptions,
which are the results that only a run has and those that the test weights from its runs.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from regcalc.errors import InputError
from regcalc.inputs.input_values import Inputs, InputValue
from regcalc.inputs.typed_values import located
from regcalc.rulebook.model.definitions import AsIf
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Procedure
from regcalc.rulebook.versions.transitions import options_by_date
from regcalc.util.wording import listing

UNNAMED_RUN = ""  # a test without runs, taken as one run
_Given = InputValue | str


class RunValues:
    """The given values and choices of a test and of each run. A run of None means the test.

    `procedure` is the version's first procedure that matches the test's choices.
    """

    def __init__(self, version: ConsolidatedVersion, inputs: Inputs) -> None:
        self.version, self.inputs = version, inputs
        self.runs = list(inputs.runs)
        self.split: set[str] = set()
        dated = options_by_date(version, inputs.approved_on)
        for name, option in dated.items():
            if (stated := inputs.values.get(name, option)) != option:
                fault = f"With an approval on {inputs.approved_on}, {name} is {option}."
                raise _option_error(stated, f"{fault} Leave {name} out.")
        self._given: dict[str | None, dict[str, _Given]] = {
            run: {**dated, **inputs.values, **inputs.runs.get(run or "", {})}
            for run in (None, UNNAMED_RUN, *self.runs)
        }
        self._choices: dict[tuple[str, str | None], str | None] = {}
        in_runs = dict.fromkeys(name for values in inputs.runs.values() for name in values)
        choices = version.symbols.choices
        for name in in_runs.keys() & choices:
            self._lift(name)
        self._choices = {
            (n, run): self._resolve_choice(n, run) for n in choices for run in self._given
        }
        self.procedure = next((p for p in version.procedures if self.holds(p.when, None)), None)
        self._lift_numbers([name for name in in_runs if name not in choices])

    @property
    def layout(self) -> Hashable:
        """All that planning depends on: what is given where, its shape, and the options."""
        given = tuple(
            (run, tuple((n, v if isinstance(v, str) else v.is_series) for n, v in values.items()))
            for run, values in self._given.items()
        )
        return given, tuple(self.runs), frozenset(self.split)

    @property
    def absent_runs(self) -> list[str]:
        """Return the runs that the procedure weights and that were not given."""
        wanted = self.procedure.runs if self.procedure and self.weights_runs else []
        return [run for run in wanted if run not in self.runs]

    @property
    def weights_runs(self) -> bool:
        return self.procedure is not None and len(self.procedure.runs) > 1

    @property
    def has_several_runs(self) -> bool:
        return len(self.runs) > 1

    def given(self, name: str, run: str | None) -> _Given | None:
        return self._given.get(run, {}).get(name)

    def is_given(self, name: str, run: str | None) -> bool:
        """Return whether a symbol is given. For the whole test, a value in any run counts."""
        runs = [run] if run is not None else [None, *self.runs]
        return any(self.given(name, each) is not None for each in runs)

    def is_split(self, name: str, run: str | None) -> bool:
        return run is None and name in self.split

    def owners(self, input_value: InputValue) -> frozenset[str]:
        """Return the runs under which this value was given."""
        return frozenset(
            r for r, own in self.inputs.runs.items() if own.get(input_value.name) is input_value
        )

    def lifted_from(self, input_value: InputValue) -> list[_Given]:
        """Return the runs' values that this value of the test was lifted from, if any."""
        if (
            self.given(input_value.name, None) is not input_value
            or self.inputs.values.get(input_value.name) is input_value
        ):
            return []
        return [self._given[run][input_value.name] for run in self.runs]

    def choice(self, name: str, run: str | None, as_if: AsIf = ()) -> str | None:
        """Return the option in force for a choice. Options in `as_if` override the test's."""
        return (as_if and dict(as_if).get(name)) or self._choices.get((name, run))

    def holds(
        self, when: Mapping[str, Sequence[str]], run: str | None, as_if: AsIf = ()
    ) -> bool | None:
        """Return whether a `when` condition holds, or None if it depends on an open choice."""
        holds: bool | None = True
        for name, options in when.items():
            if (option := self.choice(name, run, as_if)) is None:
                holds = None
            elif option not in options:
                return False
        return holds

    def _lift(self, name: str, *, may_agree: bool = True) -> None:
        """Give the test the value that its runs agree on, or else mark the symbol as split."""
        first, *others = (self.given(name, run) for run in self.runs)
        if first is None or not may_agree or not all(_agree(first, each) for each in others):
            self._given[None].pop(name, None)
            self.split.add(name)
        elif others and isinstance(first, InputValue):
            self._given[None][name] = replace(first)  # a copy, since it is no longer one run's
        else:
            self._given[None][name] = first

    def _lift_numbers(self, names: Sequence[str]) -> None:
        """Lift the runs' numbers, except those that the procedure keeps apart."""
        procedure = self.procedure or Procedure.model_construct()
        results = set(self.version.expand_names(procedure.results))
        of_runs = set(self.version.expand_names(procedure.run_results)) - results
        weighted = results if self.weights_runs else set()
        for name in weighted & self.inputs.values.keys():
            for run in self.runs:  # a run must not inherit the weighted result
                if name not in self.inputs.runs[run]:
                    del self._given[run][name]
        for name in names:
            if name in weighted and name in self.inputs.values:
                continue
            if self.absent_runs and self._depends_on(name, weighted):
                self._lift(name, may_agree=False)
            else:
                self._lift(name, may_agree=not (self.has_several_runs and name in of_runs))

    def _depends_on(self, name: str, weighted: set[str]) -> bool:
        """Return whether a symbol is one of the weighted results, or is calculated from one."""
        input_value = self.given(name, self.runs[0])
        if isinstance(input_value, InputValue) and input_value.is_column:
            return name in weighted  # a recorded column depends on no result, so skip the search
        return not weighted.isdisjoint(self.version.upstream([name]))

    def _resolve_choice(self, name: str, run: str | None) -> str | None:
        """Return the option of a choice: given, implied or default. Refuse a contradiction."""
        symbol, option = self.version.symbols[name], self.given(name, run)
        # An option from another version merely makes rules inapplicable. It is an error only if
        # it selects the kind of test, or names a topic that this version excludes.
        if option is not None and option not in symbol.options:
            if refusal := self.version.symbols.exclusion(str(option)):
                raise _option_error(option, refusal)
            selects_procedure = any(name in procedure.when for procedure in self.version.procedures)
            if selects_procedure or symbol.spec.own_options_only:
                remedy = f"choose {listing(symbol.options, 'or')}"
                raise _option_error(
                    option, f"{name} cannot be {option} under {self.version.id}: {remedy}."
                )
        allowed = [each for each in self.version.implied.get(name, ()) if each in symbol.options]
        if allowed and option not in (None, *allowed):
            raise _option_error(option, _not_as_approved(name, allowed, option, name))
        for leader, by_option in symbol.spec.follows.items():
            implied = by_option.get(self._resolve_choice(leader, run) or "")
            if option and implied and option != implied:
                raise _option_error(
                    option,
                    f"{leader} is {self._resolve_choice(leader, run)}, so {name} is {implied}, "
                    f"not {option}. Leave {name} out.",
                )
            if allowed and implied not in (None, *allowed):
                cause = self.given(leader, run)
                raise _option_error(cause, _not_as_approved(name, allowed, implied, leader))
            option = option or implied
        if isinstance(option, str):
            return str(option)  # a plain string, without its position in the file
        return None if self.is_split(name, run) else next(iter(allowed), symbol.spec.default)


def _not_as_approved(name: str, allowed: Sequence[str], option: object, cause: str) -> str:
    """Word the error for an option that the selector rules out. `cause` is the choice to blame."""
    remedy = f"Correct {cause}, or select the version without naming the approval"
    return f"The approval has {name} {listing(allowed, 'or')}, not {option}. {remedy}."


def _option_error(option: _Given | None, message: str) -> InputError:
    return located(option, InputError(message)) if isinstance(option, str) else InputError(message)


def _agree(first: _Given, other: _Given | None) -> bool:
    if isinstance(first, InputValue) and isinstance(other, InputValue):
        is_recorded = first.is_column or other.is_column
        return not is_recorded and np.array_equal(first.reading.value, other.reading.value)
    return first == other
