"""Refuses inputs that would have no effect, or the wrong effect, where they were given."""

from regcalc import units
from regcalc.engine.run_values import RunValues
from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue
from regcalc.inputs.typed_values import located
from regcalc.util.wording import conditions


def check_calibrations(run_values: RunValues) -> None:
    """Refuse correction data under a calibration, where it would never reach the results."""
    replacements = run_values.version.replacement_for.values()
    in_force = (d for d in replacements if run_values.holds(d.when, None) is not False)
    triggers = {name: each for each in in_force for name in each.if_given}
    for place, values in run_values.inputs.calibrations.items():
        if name := next((each for each in values if each in triggers), None):
            raise InputError(
                f"{name} under calibration `{place}` would correct no reading by "
                f"{triggers[name].label}. Move it, with what belongs to it, to the test's "
                "`values` or a run's."
            )


def check_declarations(run_values: RunValues) -> None:
    """Refuse a declaration that does not name a requirement of this test."""
    inputs, version = run_values.inputs, run_values.version
    if not inputs.declared:
        return
    judged = {rule.id for rule in version.rules.values() if rule.spec.gets_verdict}
    judged |= {each.defines for each in version.definitions if each.spec.gets_verdict}
    places = [*inputs.calibrations, *(inputs.runs if run_values.has_several_runs else ())]
    for written in inputs.declared:
        place, _, name = written.rpartition(".")
        rule, fault = version.rules.get(name), None
        if version.is_limit(name) or (rule and rule.is_limit):
            fault = f"{name} is a limit, which cannot be declared. Give its result."
        elif name in version.symbols and name not in judged:
            fault = f"{name} is not a requirement. Name one as `regcalc run` lists it."
        elif place and place not in places:
            fault = f"{name} is not judged separately for `{place}`. Declare it as {name}."
        if fault:
            raise located(written, InputError(fault))


def check_additive_units(run_values: RunValues) -> None:
    """Refuse a factor that has a unit, and so is additive, where it would be multiplied."""
    for run, values in ((None, run_values.inputs.values), *run_values.inputs.runs.items()):
        for name, given in values.items():
            symbol = run_values.version.symbols.get(name)
            if symbol and symbol.spec.additive_unit and isinstance(given, InputValue):
                when = symbol.spec.additive_when
                if given.reading.unit not in ("", units.ANY) and not run_values.holds(when, run):
                    raise InputError(
                        f"{name} is given with a unit, but only an additive factor has one. "
                        f"Leave the unit out, or state that {conditions(when)}."
                    )
