"""Tests given as mappings and models, their files from memory or a folder, and errors' places."""

import hashlib
import shutil

import pandas as pd
import pytest
import yaml

import regcalc
from regcalc import Description, FileSource, RegcalcError
from tests.support.paths import EXAMPLES

WHTC = EXAMPLES / "whtc"
NAMES = ["cell.yaml", "cold.csv", "full-load.csv", "hot.csv"]


@pytest.fixture
def mapping():
    return yaml.safe_load((WHTC / "test.yaml").read_text())


@pytest.fixture
def in_memory():
    return {name: (WHTC / name).read_bytes() for name in NAMES}


@pytest.fixture(scope="module")
def from_files():
    return regcalc.run(WHTC / "test.yaml")


def figures(assessment):
    found = assessment.to_json()
    return found["results"], found["runs"], found["verdicts"], found["outcome"]


def frame(name):
    return pd.read_csv(WHTC / name, comment="#")


def test_the_hashes_are_those_of_the_files(from_files):
    assert from_files.to_json()["input_hashes"] == {
        name: hashlib.sha256((WHTC / name).read_bytes()).hexdigest()
        for name in [*NAMES, "test.yaml"]
    }


@pytest.mark.parametrize("form", [dict, Description.model_validate])
def test_a_mapping_or_a_model_with_bytes(form, mapping, in_memory, from_files):
    found = regcalc.run(form(mapping), files=in_memory)
    assert figures(found) == figures(from_files)
    assert found.input_hashes["hot.csv"] == from_files.input_hashes["hot.csv"]


def test_frames_by_name_or_in_place(mapping, from_files):
    mapping["runs"]["cold"]["file"] = frame("cold.csv")
    found = regcalc.run(mapping, files=FileSource(WHTC, memory={"hot.csv": frame("hot.csv")}))
    assert figures(found) == figures(from_files)
    assert len({found.input_hashes[name] for name in ("runs.cold", "hot.csv")}) == 2


def test_a_frame_takes_the_place_of_a_descriptions_file(from_files):
    hot = frame("hot.csv")
    same = regcalc.run(WHTC / "test.yaml", files={"hot.csv": hot})
    hot["NOx [ppm]"] *= 2
    doubled = regcalc.run(WHTC / "test.yaml", files={"hot.csv": hot})
    assert doubled.runs["hot"]["m_NOx"].value == pytest.approx(
        2 * same.runs["hot"]["m_NOx"].value, rel=0.01
    )
    assert doubled.input_hashes["hot.csv"] != same.input_hashes["hot.csv"]


def test_a_name_in_memory_that_the_test_does_not_use_is_refused():
    with pytest.raises(RegcalcError, match=r"hot\.cvs.*Did you mean hot\.csv"):
        regcalc.run(WHTC / "test.yaml", files={"hot.cvs": frame("hot.csv")})


def test_report_and_align_from_memory(mapping, in_memory, tmp_path):
    regcalc.report(mapping, tmp_path / "report.html", files=in_memory)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert hashlib.sha256(in_memory["hot.csv"]).hexdigest() in page
    aligned = regcalc.align(mapping, files=in_memory, plot=tmp_path / "plot.html")
    assert aligned.to_json() == regcalc.align(WHTC / "test.yaml").to_json()


def test_a_draft_in_memory_is_hashed(mapping, in_memory):
    draft = (
        b"title: D\nchanges: [{amend: euro_vi_limits, rows: {'WHTC, compression': {L_NOx: 200}}}]"
    )
    mapping["version"] += "+d.yaml"
    found = regcalc.run(mapping, files=in_memory | {"d.yaml": draft})
    assert found.failure == "over-limit"
    assert found.input_hashes["d.yaml"] == hashlib.sha256(draft).hexdigest()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("hot.csv", "../outside/hot.csv"),
        ("hot.csv", "OUTSIDE/hot.csv"),
        ("hot.csv", "link.csv"),
        ("cell.yaml", "../outside/cell.yaml"),
        ("r49/06/s8", "r49/06/s8+../outside/draft.yaml"),
        ("r49/06/s8", "r49/06/s8+includes.yaml"),
    ],
)
def test_a_confined_source_reads_nothing_outside_its_folder(old, new, tmp_path):
    inside, outside = (shutil.copytree(WHTC, tmp_path / name) for name in ("inside", "outside"))
    (outside / "draft.yaml").write_text("title: A draft")
    (inside / "includes.yaml").write_text("title: A\nchanges: [{include: ../outside/draft.yaml}]")
    (inside / "link.csv").symlink_to(outside / "hot.csv")
    text = (inside / "test.yaml").read_text().replace(old, new.replace("OUTSIDE", str(outside)))
    (inside / "other.yaml").write_text(text)
    assert regcalc.run("other.yaml", files=FileSource(inside)).outcome == "passed"
    with pytest.raises(RegcalcError, match="lies outside"):
        regcalc.run("other.yaml", files=FileSource(inside, confined=True))


def test_a_confined_source_reads_its_own_folder_and_no_other_description(from_files):
    source = FileSource(WHTC, confined=True)
    assert figures(regcalc.run("test.yaml", files=source)) == figures(from_files)
    with pytest.raises(RegcalcError, match="lies outside"):
        regcalc.run("../whsc/test.yaml", files=source)


def error_of(test, **arguments):
    with pytest.raises(RegcalcError) as raised:
        regcalc.run(test, **arguments)
    return raised.value


@pytest.mark.parametrize(
    ("old", "new", "code", "field"),
    [
        ("H_a: 8 g/kg", "H_a: 8 kW", "bad-input", "values.H_a"),
        ("H_a: 8 g/kg", "Ha: 8 g/kg", "bad-input", "values.Ha"),
        ("file: hot.csv", "file: lost.csv", "unreadable-file", "runs.hot.file"),
        ("file: hot.csv", "fiel: hot.csv", "bad-input", "runs.hot.fiel"),
        ("version: r49/06/s8", "version: r49/99", "bad-selector", "version"),
    ],
)
def test_an_error_has_a_code_a_field_and_a_position(old, new, code, field, in_memory):
    text = (WHTC / "test.yaml").read_text().replace(old, new)
    line = text[: text.index(new)].count("\n") + 1
    error = error_of("t.yaml", files=in_memory | {"t.yaml": text.encode()})
    assert (error.code, error.field) == (code, field)
    assert (error.position.file, error.position.line) == ("t.yaml", line)
    assert error.to_json()["position"]["line"] == line
    of_a_mapping = error_of(yaml.safe_load(text), files=in_memory)
    assert (of_a_mapping.code, of_a_mapping.field, of_a_mapping.position) == (code, field, None)
    assert str(of_a_mapping).startswith(f"{field}: ")


def test_a_bad_cell_has_its_row_and_column(mapping, in_memory):
    lines = in_memory["hot.csv"].decode().splitlines()
    cells = lines[99].split(",")
    lines[99] = ",".join([*cells[:4], "oops", *cells[5:]])
    error = error_of(mapping, files=in_memory | {"hot.csv": "\n".join(lines).encode()})
    assert error.field == "Torque [Nm]"
    assert error.to_json()["position"] == {"file": "hot.csv", "line": 100, "column": 5}


def test_a_value_by_keyword_names_its_symbol(law):
    with pytest.raises(RegcalcError) as raised:
        law.evaluate("k_h_D", H_a="8 kW")
    assert raised.value.field == "H_a"


@pytest.mark.parametrize("files", [{"hot.csv": "t,n"}, ["hot.csv"], {"hot.csv": {"n": 1}}])
def test_files_of_another_kind_are_refused(files):
    assert error_of(WHTC / "test.yaml", files=files).code == "bad-input"
