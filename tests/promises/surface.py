"""What programs can rely on, as words under topics.

With the release on the path, `python -m tests.promises.surface COMMIT` writes surface-COMMIT.yaml.
"""

import contextlib
import inspect
import io
import itertools
import json
import sys
import tempfile
import textwrap
from collections import defaultdict
from collections.abc import Mapping
from importlib.metadata import entry_points
from pathlib import Path

import click
import yaml

import regcalc
from regcalc.cli import app
from tests.promises.format_1 import KILN, RULES, kiln

RELEASES = sorted(Path(__file__).parent.glob("surface-*.yaml"))
DOUBLE, SCOPES = KILN / "double.yaml", f"kiln/01/s1+{KILN}/drafts/scopes.yaml"
FAULTS = f"kiln/01/s1+{KILN}/drafts/faults.yaml"
# Under these topics it is an addition that breaks a caller.
REQUIRES = " requires"
KEYED_BY_DATA = {"results", "runs", "impact", "shares", "lines", "outcomes", "not_calculable"}
KEYED_BY_DATA |= {"point", "choices", "units", "expected", "cases[].inputs"}
CALCULATION = "version results runs rules notices explain write_csv to_json"


def command_line(*arguments):
    (script,) = entry_points(group="console_scripts", name="regcalc")
    out, err = io.StringIO(), io.StringIO()
    try:
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            script.load()([str(each) for each in arguments])
    except SystemExit as exit_:
        assert exit_.code in (0, 1), f"regcalc {arguments}: {err.getvalue()}"
    return out.getvalue()


def printed_json(*arguments):
    return json.loads(command_line(*arguments, "--json"))


def signature(topic, function):
    """`0:x` is taken by position, `x` by keyword, and `x=1` has that default."""
    words, required = [], []
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for place, each in enumerate(parameters):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            words.append(f"{place}:*" if each.kind is each.VAR_POSITIONAL else "**")
            continue
        if each.kind is not each.KEYWORD_ONLY:
            words.append(f"{place}:{each.name}")
        if each.kind is not each.POSITIONAL_ONLY:
            words.append(each.name)
        if each.default is each.empty:
            required.append(each.name)
        else:
            words.append(f"{each.name}={'...' if callable(each.default) else repr(each.default)}")
    return {topic: words, topic + REQUIRES: required}


def functions_and_classes():
    surface = {"names": list(regcalc.__all__)}
    for name in regcalc.__all__:
        member = getattr(regcalc, name)
        if inspect.isclass(member):
            bases = Exception, UserWarning, Mapping, regcalc.Calculation
            surface[f"{name} is a"] = [
                base.__name__ for base in bases if issubclass(member, base) and base is not member
            ]
        # The other classes are made by regcalc alone.
        if (callable(member) and not inspect.isclass(member)) or name in ("Notice", "Result"):
            surface |= signature(f"{name}()", member)
    for owner, methods in (
        (regcalc.Version, "evaluate compile inputs show"),
        (regcalc.Calculation, "explain write_csv to_json"),
        (regcalc.Assessment, "explain write_csv to_json"),
    ):
        for name in filter(lambda name: hasattr(owner, name), methods.split()):
            surface |= signature(f"{owner.__name__}.{name}()", getattr(owner, name))
    return surface


def is_keyed_by_data(path):
    return path in KEYED_BY_DATA or path.rpartition(".")[2] in KEYED_BY_DATA


def key_paths(data, path=""):
    if isinstance(data, list):
        for each in data:
            yield from key_paths(each, f"{path}[]")
    elif isinstance(data, dict):
        for key, each in data.items():
            inner = f"{path}.{'*' if is_keyed_by_data(path) else key}".lstrip(".")
            yield inner
            yield from key_paths(each, inner)


def attribute_paths(part, data, path=""):
    """The keys of a result's JSON that are its attributes too."""
    if isinstance(data, list | tuple) and isinstance(part, list | tuple):
        for each, shown in zip(part, data, strict=True):
            yield from attribute_paths(each, shown, f"{path}[]")
    elif isinstance(data, dict) and is_keyed_by_data(path):
        for key in data.keys() & part.keys():
            yield from attribute_paths(part[key], data[key], f"{path}.*")
    elif isinstance(data, dict):
        for key in filter(lambda key: hasattr(part, key), data):
            yield (inner := f"{path}.{key}".lstrip("."))
            yield from attribute_paths(getattr(part, key), data[key], inner)


def attributes():
    """Those that docs/reference/python.md lists, and those of their parts."""
    assessment = regcalc.run(DOUBLE, rules=RULES)
    verdict = next(each for each in assessment.verdicts if each.id == "ash_limit")
    needs = kiln().inputs("V")
    with tempfile.TemporaryDirectory() as folder:
        versions, out = ["kiln/01/s1", SCOPES], Path(folder, "out.csv")
        summary = regcalc.batch([DOUBLE], out=out, versions=versions, jobs=1, rules=RULES)
    listed = {
        "Version": (kiln(), "id title in_force notices evaluate compile inputs show"),
        "Result": (assessment["e_ash"], "value unit"),
        "Calculation": (kiln().evaluate("rho"), CALCULATION),
        "Assessment": (assessment, f"{CALCULATION} verdicts outcome conclusion"),
        "Verdict": (verdict, "id status title cite clauses lacks limit"),
        "Verdict.limit": (verdict.limit, "unrounded rounded limit unit margin"),
        "Notice": (assessment.notices[0], "code message"),
        "inputs()": (needs, "inputs alternatives"),
        "inputs().inputs[]": (needs.inputs[0], "name unit meaning options"),
        "inputs().alternatives[]": (needs.alternatives[0], "symbol rule cite needs"),
        "diff()": (
            regcalc.diff("kiln/01/s0", SCOPES, inputs=DOUBLE, rules=RULES),
            "old new changes restated impact flipped notices to_json",
        ),
        "history()[]": (
            regcalc.history("weighted", rules=RULES)[0],
            "id title forms lines to_json",
        ),
        "identify()": (
            regcalc.identify("k_loss", "0.9", rules=RULES),
            "versions groups not_calculable notices to_json",
        ),
        "check()": (
            regcalc.check(FAULTS, rules=RULES),
            "findings versions rules_checked empirical to_json",
        ),
        "batch()": (summary, "tests resumed outcomes moved differences to_json"),
    }
    surface = {}
    for topic, (result, names) in listed.items():
        words = [name for name in names.split() if hasattr(result, name)]
        if "to_json" in words:
            words += attribute_paths(result, result.to_json())
        surface[f"{topic} has"] = words
    return surface


def commands():
    """Arguments go by their place, and `--flag=` takes a value."""
    surface = {"commands": list(app.commands)}
    root = click.Context(app, **app.context_settings)
    for name, command in {"": app, **app.commands}.items():
        words, required, places = [], [], itertools.count(1)
        for parameter in command.get_params(click.Context(command, root)):
            if isinstance(parameter, click.Argument):
                spellings = [f"argument-{next(places)}"]
                words += [f"{spellings[0]}..."] * (parameter.nargs == -1)
            else:
                spellings = [flag + "=" * (not parameter.is_flag) for flag in parameter.opts]
            lead = spellings[-1].removesuffix("=")
            words += spellings
            words += [f"{lead}={choice}" for choice in getattr(parameter.type, "choices", ())]
            required += spellings[-1:] * parameter.required
        topic = f"regcalc {name}".strip()
        surface |= {topic: words, topic + REQUIRES: required}
    return surface


def json_keys_and_notices():
    """Between them, the calls fill every list and provoke every notice."""
    own = "--rules", RULES
    surface = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        out, vectors = Path(folder, "out.csv"), Path(folder, "vectors.json")
        (bare := Path(folder, "bare.csv")).write_text("t,q,c_ash\n0,11,950\n1,12,5\n2,13,5\n")
        (unfit := Path(folder, "unfit.yaml")).write_text(
            "version: kiln/01/s1\nvalues: {firing: double}\n"
            "runs: {early: {file: bare.csv, channels: {q: q, c_ash: {delay: 1 s}}}}\n"
            "calibrations: {flat: {values: {x: [1, 1], y: [1, 2]}}}"
        )
        both = "--version", "kiln/01/s1", "--version", SCOPES
        calls = [
            ("versions", "kiln/01@2030-01-01", *own),
            ("versions", "kiln/01@2020-06-01", *own),
            ("show", "kiln/01/s3", *own),
            ("show", "kiln/02/s0", *own),
            ("show", "kiln/01/s1+tuning", *own),
            ("inputs", "kiln/01/s1", "V", *own),
            ("inputs", "kiln/01/s1", "V", "--template", *own),
            ("eval", "kiln/01/s0", "e_ash", "dose", "damper_sum", "k_loss", "-i", DOUBLE, *own),
            ("eval", "kiln/01/s1", "m_ash", "h=2", "-i", bare, "--explain", *own),
            ("run", DOUBLE, "--explain", *own),
            ("run", unfit, *own),
            ("diff", "kiln/01/s0", SCOPES, "-i", DOUBLE, *own),
            ("diff", "kiln/01/s1", "kiln/01/s3", *own),
            ("history", "weighted", *own),
            ("identify", "k_loss=0.9", *own),
            ("check", FAULTS, *own),
            ("batch", DOUBLE, *both, "--jobs", 1, "--out", out, *own),
        ]
        documents = [(f"{call[0]} --json", printed_json(*call)) for call in calls]
        targets = "Q_SSV", "c_NOxh", "u_NOx", "fuel=diesel"
        command_line("export", "r49/06/s7", *targets, "--to", "vectors", "--out", vectors)
        documents.append(("export --to vectors", json.loads(vectors.read_text())))
    for topic, document in documents:
        surface[topic] += key_paths(document)
        surface["notice codes"] += [notice["code"] for notice in document.get("notices", [])]
    return surface


def versions_and_rules():
    surface = defaultdict(list)
    for version in regcalc.versions():
        surface["versions"].append(version.id)
        rules = printed_json("show", version.id)["rules"]
        line = version.id.rpartition("/")[0]
        surface[f"rules of {line}"] += [rule["id"] for rule in rules]
        surface[f"requirements of {line}"] += [
            name for rule in rules if rule["kind"] == "requirement" for name in rule["defines"]
        ]
    return surface


def units(version, names):
    """A symbol that is given comes back with its unit. Halving finds those that are refused."""
    try:
        results = version.evaluate(*names, values=dict.fromkeys(names, 1))
        return {name: results[name].unit for name in names}
    except regcalc.RegcalcError:
        if len(names) > 1:
            return units(version, names[::2]) | units(version, names[1::2])
    with contextlib.suppress(regcalc.RegcalcError):
        return {names[0]: version.evaluate(*names, values={names[0]: [1, 2]})[names[0]].unit}
    return {}


def is_option(version, choice, option):
    try:
        version.inputs("n", values={choice: option})
    except regcalc.RegcalcError:
        return False
    return True


def symbols(wanted):
    """Nothing public lists the symbols, so each `name[unit]` and `choice=option` is tried."""
    surface = {}
    for topic, words in wanted.items():
        if topic.startswith("symbols of "):
            version = regcalc.version(topic.removeprefix("symbols of "))
            found = units(version, [word.partition("[")[0] for word in words if "[" in word])
            surface[topic] = [f"{name}[{unit.replace(' ', '·')}]" for name, unit in found.items()]
            surface[topic] += [w for w in words if "=" in w and is_option(version, *w.split("="))]
    return surface


FINDERS = functions_and_classes, attributes, commands, json_keys_and_notices, versions_and_rules


def present(wanted_symbols):
    surface = {topic: words for find in FINDERS for topic, words in find().items()}
    return {topic: set(words) for topic, words in (surface | symbols(wanted_symbols)).items()}


def released():
    """Return what any release offered. A heading with several topics holds what they share."""
    surface = defaultdict(set)
    for release in RELEASES:
        for heading, words in yaml.safe_load(release.read_text(encoding="utf-8")).items():
            for topic in heading.split(", "):
                surface[topic].update(words.split())
    return dict(surface)


def _declared_symbols():
    """Only the recording looks inside. A line's last version has all of the line's symbols."""
    last = {v.id.rpartition("/")[0]: v for v in regcalc.versions() if "+" not in v.id}
    declared = {}
    for version in last.values():
        text = version._version
        verdicts = (rule for rule in text.rules.values() if rule.spec.gets_verdict)
        requirements = {name for rule in verdicts for name in (rule.id, *text.defined_by(rule))}
        declared[f"symbols of {version.id}"] = [
            word
            for name, symbol in text.symbols.items()
            if name not in requirements
            for word in [f"{name}={option}" for option in symbol.options]
            or [f"{name}[{symbol.unit.replace(' ', '·')}]"]
        ]
    return declared


def _record(commit):
    declared = _declared_symbols()
    surface = present(declared)
    assert all(surface[topic] == set(words) for topic, words in declared.items())
    grouped = defaultdict(list)
    for topic, words in surface.items():
        kind, of, _ = topic.partition(" of ")
        alike = [each for each in surface if each.startswith(kind + of)] if of else [topic]
        if topic.endswith(REQUIRES):
            grouped[topic] = []
        for word in sorted(words):
            sharing = [each for each in alike if word in surface[each]]
            if sharing[0] == topic:
                grouped[", ".join(sharing)].append(word)
    lines = [f"# What commit {commit} offers to programs. surface.py explains the notation."]
    for heading, words in grouped.items():
        text = f'"{heading}": "{" ".join(words)}"'
        lines += textwrap.wrap(
            text, 120, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
        )
    Path(__file__).with_name(f"surface-{commit}.yaml").write_text(
        "\n".join(lines) + "\n", encoding="utf-8"
    )


if __name__ == "__main__":
    _record(sys.argv[1])
