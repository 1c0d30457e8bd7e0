"""The manual's commands and programs run, and print what it shows."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import regcalc
from regcalc.errors import NoticeCode
from regcalc.expr.signatures import SIGNATURES
from regcalc.util.file_model import FileModel
from tests.support.paths import EXAMPLES, ROOT, program
from tests.support.tiers import slow_except
from tools import write_key_reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(
    r"^(?:<!-- (file|in): (\S+) -->\n)?( *)```(\w+)\n(.*?)^\3```", re.MULTILINE | re.DOTALL
)
LANGUAGE = [
    ROOT / "docs" / "authoring" / f"{name}.md"
    for name in ("rules", "formulas", "kinds", "procedures", "checks", "amendments", "drafts")
]
LAW = {"regulation": "rules", "amendments": "amendment"}  # each folder, with its files' schema
TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
RUNNABLE = [page for page in PAGES if re.search("```(console|python)", page.read_text())]


def save(file, body):
    Path(file).parent.mkdir(parents=True, exist_ok=True)
    Path(file).write_text(body)


def files_of(page):
    blocks = BLOCK.findall(page.read_text())
    return [(file, body) for mark, file, _, _, body in blocks if mark == "file"]


@pytest.mark.parametrize(
    "page",
    slow_except(RUNNABLE, lambda page: page.stem in ("README", "tutorial")),
    ids=lambda page: page.name,
)
def test_what_a_page_shows(page, cli, tmp_path, monkeypatch):
    """A block marked `file` is saved. One marked `in` quotes the law, or a file that was made."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for mark, file, _, language, body in BLOCK.findall(page.read_text()):
        if mark == "file":
            save(file, body)
        elif mark == "in":
            folder = ROOT if file.partition("/")[0] in LAW else tmp_path
            made = (folder / file).read_text(encoding="utf-8")
            assert [line for line in body.splitlines() if line not in made] == [], file
        elif language == "python":
            Path("shown.py").write_text(body)
            subprocess.run([sys.executable, "shown.py"], check=True)
        for exchange in (
            re.split(r"^ *\$ ", body, flags=re.MULTILINE)[1:] if language == "console" else ()
        ):
            command, *shown = exchange.splitlines()
            name, *arguments = shlex.split(command, comments=True)
            outcome = cli(*arguments)
            assert (name, outcome.status) == (
                "regcalc",
                int(command.partition("exits with")[2] or 0),
            ), command
            for line in shown:
                assert line in outcome.out + outcome.err, command


@pytest.mark.external
def test_make_demo():
    command = [
        program("make"),
        "demo",
        f"BIN={Path(sys.executable).parent}",
        "-o",
        ".venv/installed",
    ]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    assert "under R49, 06 series, Supplement 8 (r49/06/s8)" in printed
    assert "(r49/06/s6) → R49, 06 series, Supplement 7 (r49/06/s7)" in printed
    assert len(printed.splitlines()) < 70


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []


def headings_of(page):
    """Return the anchors that GitHub gives to a page's headings."""
    titles = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_headings(page):
    links = re.findall(r"\]\(([^)#]*)#([^)]+)\)", page.read_text())
    assert [
        (file, anchor)
        for file, anchor in links
        if anchor not in headings_of(page.parent / file if file else page)
    ] == []


def test_the_readme_lists_every_page():
    readme, *pages = PAGES
    names = [page.relative_to(ROOT).as_posix() for page in pages]
    assert [name for name in names if f"({name})" not in readme.read_text()] == []


def test_the_architecture_names_files_that_exist():
    page = (ROOT / "docs" / "reference" / "architecture.md").read_text()
    paths = re.findall(r"`(\w[\w/]*(?:/|\.py))`", page)
    folders = (ROOT, ROOT / "src" / "regcalc")
    assert [path for path in paths if not any((each / path).exists() for each in folders)] == []


def error_codes(base=regcalc.RegcalcError):
    for error in base.__subclasses__():
        yield error.code
        yield from error_codes(error)


def test_the_references_are_complete():
    def absent(names, page):
        return [
            name
            for name in names
            if not re.search(rf"\b{name}\b", (ROOT / "docs" / page).read_text())
        ]

    assert absent(regcalc.__all__, "reference/python.md") == []
    assert absent(["run", "corrects", "uncorrected"], "authoring/kinds.md") == []
    assert absent(SIGNATURES, "authoring/formulas.md") == []
    assert absent(error_codes(), "reference/python.md") == []
    assert absent(NoticeCode, "reference/commands.md") == []


def test_the_reference_of_keys_is_current():
    written = write_key_reference.PAGE.read_text(encoding="utf-8")
    assert written == write_key_reference.page(), "run `python tools/write_key_reference.py`"


def file_models(base=FileModel):
    for model in base.__subclasses__():
        if model.__module__.startswith("regcalc."):
            yield model
            yield from file_models(model)


def test_every_model_and_key_is_described():
    models = set(file_models())
    assert [model.__name__ for model in models if not model.__doc__] == []
    assert [
        (model.__name__, name)
        for model in models
        for name, field in model.model_fields.items()
        if not field.description
    ] == []


def test_the_reference_of_keys_has_every_model():
    def is_listed(model):
        return any(issubclass(listed, model) for listed in write_key_reference.SECTIONS)

    assert [model.__name__ for model in file_models() if not is_listed(model)] == []


def rule_files_that_run(page):
    """Each that a command loads, with the name of its schema. Other files may name a draft."""
    files = files_of(page)
    commands = re.findall(r"^\$ .*", page.read_text(), re.MULTILINE)
    uses = "\n".join([*commands, *re.findall(r"(?:version|include): .*", page.read_text())])
    for file, body in files:
        folder, _, rest = file.partition("/")
        if rest and f"-rules {folder}" in uses:
            yield "rules" if rest.startswith("regulation/") else "amendment", body
        elif f"+{file}" in uses or f"include: {file}" in uses:
            yield "amendment", body


def keys_in(value, node, models):
    """Each key with its model, so that a symbol called `x` does not count as a plot's `x`."""
    if "$ref" in node:
        node = models[node["$ref"].rpartition("/")[2]]
    for branch in (*node.get("anyOf", ()), *node.get("oneOf", ())):
        yield from keys_in(value, branch, models)
    if isinstance(value, list) and "items" in node:
        for item in value:
            yield from keys_in(item, node["items"], models)
    elif isinstance(value, dict) and "properties" in node:
        if set(node.get("required", ())) <= value.keys() <= node["properties"].keys():
            for key, inner in value.items():
                yield family(node), key
                yield from keys_in(inner, node["properties"][key], models)
    elif isinstance(value, dict) and isinstance(node.get("additionalProperties"), dict):
        for inner in value.values():
            yield from keys_in(inner, node["additionalProperties"], models)


def family(model):
    """Models that share their keys need one example of each between them."""
    for name, sign in (("rule", "speaks_of"), ("file", "format"), ("edit", "remove")):
        if sign in model["properties"]:
            return name
    return re.sub("(Spec|Edit)$", "", model["title"])


def test_every_key_and_function_is_in_an_example_that_runs():
    """The shipped law's own files count as examples."""
    schemas = {kind: regcalc.schema(kind) for kind in ("rules", "amendment")}
    examples = [each for page in LANGUAGE for each in rule_files_that_run(page)]
    for folder, kind in LAW.items():
        examples += [(kind, path.read_text()) for path in (ROOT / folder).rglob("*.yaml")]
    shown = {
        key
        for kind, body in examples
        for key in keys_in(yaml.load(body, TEXT_LOADER), schemas[kind], schemas[kind]["$defs"])
    }
    keys = {
        (family(model), key)
        for schema in schemas.values()
        for model in (schema, *schema["$defs"].values())
        for key, node in model.get("properties", {}).items()
        if not node.get("deprecated") and key != "if_worded"  # which only `import` writes
    }
    called = {name for _, body in examples for name in re.findall(r"(\w+)\(", body)}
    assert sorted(keys - shown) == []
    assert sorted(SIGNATURES.keys() - called) == []


@pytest.mark.parametrize("code", NoticeCode)
def test_every_notice_code_is_asserted(code):
    tests = "".join(path.read_text() for path in (ROOT / "tests").rglob("test_*.py"))
    assert re.search(rf'assert .*"{code}"', tests)
