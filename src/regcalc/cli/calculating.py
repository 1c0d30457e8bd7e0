"""`inputs`, `align`, `eval` and `run`."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from click import argument, command, option

from regcalc.cli import options, output
from regcalc.cli.folders import rule_folders
from regcalc.cli.options import PATH, one_input, split
from regcalc.errors import InputError
from regcalc.rulebook.loading.folders import RuleFolders

_test = argument("test", type=PATH, metavar="TEST.yaml", help="A test description.")
_other_version = option(
    "--version", metavar="V", help="Use this version, not the one that the test names."
)


@command()
@argument(
    "version", required=False, help="A version, such as r49/06. It is optional with --template."
)
@options.words
@options.input_file
@options.use
@option(
    "--template",
    is_flag=True,
    help="Print a test description to fill in. With -i, match the table's columns to inputs.",
)
@options.json
@rule_folders
def inputs(
    version: str | None,
    words: Sequence[str],
    file: Sequence[Path],
    use: Sequence[str],
    template: bool,
    json: bool,
    rules: RuleFolders,
) -> None:
    """List the inputs that are needed to calculate a result, for each method."""
    from regcalc import api

    targets, values = split(words)
    if template:
        draft = api.template(
            version, *targets, table=one_input(file), values=values, use=use, rules=rules
        )
        if json:
            output.say_json({"template": draft})
        else:
            output.say(draft)
        return
    if version is None:
        raise InputError("name a version and a target. `regcalc versions` lists the versions.")
    chosen = api.version(version, rules=rules)
    needs = chosen.inputs(*targets, inputs=one_input(file), use=use, values=values)
    if json:
        output.say_json({"version": chosen.id, **asdict(needs)})
    else:
        output.say(f"{', '.join(targets)} under {api.open_version(chosen).named}", str(needs))
        output.give_notice(chosen.notices)


@command()
@_test
@_other_version
@option(
    "--plot",
    type=PATH,
    metavar="FILE.html",
    help="Plot the signals before and after they are aligned.",
)
@options.json
@rule_folders
def align(
    test: Path, version: str | None, plot: Path | None, json: bool, rules: RuleFolders
) -> None:
    """Find the cycle and each analyser's delay in a test's recordings."""
    import regcalc

    alignment = regcalc.align(test, version=version, plot=plot, rules=rules)
    if json:
        output.say_json(alignment.to_json())
    else:
        output.say(str(alignment))
    if not alignment.found:
        sys.exit(1)


@command()
@options.version
@options.words
@options.input_file
@options.use
@options.explain
@options.strict
@option("-o", "--out", type=PATH, metavar="FILE.csv", help="Write time series to this file.")
@options.json
@rule_folders
def eval(
    version: str,
    words: Sequence[str],
    file: Sequence[Path],
    use: Sequence[str],
    explain: bool,
    strict: bool,
    out: Path | None,
    json: bool,
    rules: RuleFolders,
) -> None:
    """Calculate chosen quantities under one version."""
    from regcalc import api
    from regcalc.output.text.summary import result_lines

    targets, values = split(words)
    calculation = api.version(version, rules=rules).evaluate(
        *targets, inputs=one_input(file), use=use, strict=strict, values=values
    )
    if out:
        calculation.write_csv(out)
    if json:
        output.say_json(calculation.to_json(steps=explain))
    else:
        if explain:
            output.say(calculation.explain(), "")
        output.say(*result_lines(calculation))
        output.give_notice(calculation.notices)
    if calculation.unmet:
        sys.exit(1)


@command()
@_test
@_other_version
@option("--report", type=PATH, metavar="FILE.html", help="Also write a report.")
@options.require_pass
@option("--all", "everything", is_flag=True, help="Show every result and verdict.")
@options.use
@options.explain
@options.strict
@options.json
@rule_folders
def run(
    test: Path,
    version: str | None,
    report: Path | None,
    require_pass: bool,
    everything: bool,
    use: Sequence[str],
    explain: bool,
    strict: bool,
    json: bool,
    rules: RuleFolders,
) -> None:
    """Calculate a whole test's results, and judge them against the limits."""
    import regcalc
    from regcalc.output.text.summary import (
        assessment_lines,
        brief_lines,
        brief_notices,
        further_notices,
    )

    if report:
        assessment = regcalc.report(
            test, report, version=version, use=use, strict=strict, rules=rules
        )
    else:
        assessment = regcalc.run(test, version=version, use=use, strict=strict, rules=rules)
    if json:
        output.say_json(assessment.to_json(steps=explain))
    elif everything or explain:
        if explain:
            output.say(assessment.explain(), "")
        output.say_in_colour(assessment_lines(assessment))
        output.give_notice(further_notices(assessment))
    else:
        output.say_in_colour(brief_lines(assessment))
        output.give_notice(brief_notices(assessment))
    if assessment.outcome == "failed" or (require_pass and assessment.outcome != "passed"):
        sys.exit(1)
