"""Inputs that stand where they could do nothing, or the wrong thing."""

from regcalc import units
from regcalc.engine.run_values import Levels
from regcalc.errors import InputError
from regcalc.inputs.input_values import Datum
from regcalc.inputs.typed_values import located
from regcalc.util.wording import conditions


def check_calibrations(levels: Levels) -> None:
    """A correction there would pass its check, and never reach the results."""
    replacements = levels.text.replacement_for.values()
    in_force = (d for d in replacements if levels.holds(d.when, None) is not False)
    triggers = {name: each for each in in_force for name in each.if_given}
    for place, values in levels.inputs.calibrations.items():
        if name := next((each for each in values if each in triggers), None):
            raise InputError(
                f"{name} under calibration `{place}` would correct no reading by "
                f"{triggers[name].label}. Move it, with what belongs to it, to the test's "
                "`values` or a run's."
            )


def check_declarations(levels: Levels) -> None:
    inputs = levels.inputs
    judged = {rule.id for rule in levels.text.rules.values() if rule.spec.gets_verdict}
    judged |= {each.defines for each in levels.text.definitions if each.spec.gets_verdict}
    places = [*inputs.calibrations, *(inputs.runs if levels.has_several_runs else ())]
    for written in inputs.declared:
        place, _, name = written.rpartition(".")
        fault = None
        if levels.text.is_limit(name):
            fault = f"{name} is a limit, which cannot be declared. Give its result."
        elif name in levels.text.symbols and name not in judged:
            fault = f"{name} is no requirement. Name one as `regcalc run` lists it."
        elif place and place not in places:
            fault = f"no verdict is called {written}. Write {name}."
        if fault:
            raise located(written, InputError(fault))


def check_additive_units(levels: Levels) -> None:
    """A factor with a unit is an additive one, and must not be multiplied."""
    for run, values in ((None, levels.inputs.values), *levels.inputs.runs.items()):
        for name, given in values.items():
            quantity = levels.text.symbols.get(name)
            if quantity and quantity.spec.additive_unit and isinstance(given, Datum):
                when = quantity.spec.additive_when
                if given.reading.unit not in ("", units.ANY) and not levels.holds(when, run):
                    remedy = f"Leave it out, or state that {conditions(when)}."
                    raise InputError(f"{name} has a unit, as only an additive factor has. {remedy}")
