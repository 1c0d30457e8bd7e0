"""`inputs`, `align`, `eval` and `run`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from regcalc.cli import output
from regcalc.cli.options import (
    Explain,
    Input,
    Json,
    Rules,
    Selector,
    Strict,
    Use,
    Words,
    one_input,
    split,
)
from regcalc.errors import InputError

_Test = Annotated[Path, Argument(metavar="TEST.yaml", help="A test description.")]
_OtherVersion = Annotated[
    str | None, Option("--version", metavar="V", help="In place of the test's own version.")
]


def inputs(
    version: Annotated[str | None, Argument(help="A version. --template can do without.")] = None,
    words: Words = None,
    file: Input = None,
    use: Use = None,
    template: Annotated[
        bool, Option("--template", help="Draft a test description; with -i, from its headers.")
    ] = False,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """List what the targets need, by method."""
    from regcalc import api

    targets, values = split(words)
    if template:
        draft = api.template(
            version, *targets, table=one_input(file), values=values, use=use or (), rules=rules
        )
        output.say_json({"template": draft}) if json else output.say(draft)
        return
    if version is None:
        raise InputError("name a version and a target. `regcalc versions` lists the versions.")
    selected = api.version(version, rules=rules)
    needs = selected.inputs(*targets, inputs=one_input(file), use=use or (), values=values)
    if json:
        output.say_json({"version": selected.id, **asdict(needs)})
    else:
        output.say(f"{', '.join(targets)} under {selected.id}", str(needs))
        output.give_notice(selected.notices)


def align(
    test: _Test,
    version: _OtherVersion = None,
    plot: Annotated[
        Path | None,
        Option("--plot", metavar="FILE.html", help="Draw the signals before and after."),
    ] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Find the cycle and each analyser's delay in a test's recordings."""
    import regcalc

    alignment = regcalc.align(test, version=version, plot=plot, rules=rules)
    output.say_json(alignment.to_json()) if json else output.say(str(alignment))
    if not alignment.found:
        raise Exit(1)


def eval(
    version: Selector,
    words: Words = None,
    file: Input = None,
    use: Use = None,
    explain: Explain = False,
    strict: Strict = False,
    out: Annotated[
        Path | None, Option("-o", "--out", metavar="FILE.csv", help="Write series to a table.")
    ] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Calculate the targets under one version."""
    from regcalc import api
    from regcalc.present.summary import result_lines

    targets, values = split(words)
    calculation = api.version(version, rules=rules).evaluate(
        *targets, inputs=one_input(file), use=use or (), strict=strict, values=values
    )
    if out:
        calculation.write_csv(out)
    if json:
        output.say_json(calculation.to_json(steps=explain))
    else:
        output.say(*[calculation.explain(), ""] * explain, *result_lines(calculation))
        output.give_notice(calculation.notices)
    if calculation.unmet:
        raise Exit(1)


def run(
    test: _Test,
    version: _OtherVersion = None,
    report: Annotated[
        Path | None, Option("--report", metavar="FILE.html", help="Also write a report.")
    ] = None,
    everything: Annotated[bool, Option("--all", help="Show every result and verdict.")] = False,
    use: Use = None,
    explain: Explain = False,
    strict: Strict = False,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Take a whole test to its results and verdicts."""
    import regcalc
    from regcalc.present.summary import assessment_lines, brief_lines

    if report:
        assessment = regcalc.report(
            test, report, version=version, use=use or (), strict=strict, rules=rules
        )
    else:
        assessment = regcalc.run(test, version=version, use=use or (), strict=strict, rules=rules)
    if json:
        output.say_json(assessment.to_json(steps=explain))
    else:
        if explain:
            output.say(assessment.explain(), "")
        output.say_in_colour(
            (assessment_lines if everything or explain else brief_lines)(assessment)
        )
        output.give_notice(assessment.notices)
    if assessment.outcome == "failed":
        raise Exit(1)
