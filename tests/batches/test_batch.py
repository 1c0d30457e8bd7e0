import pytest

from regcalc import RegcalcError
from regcalc.inputs import loading
from tests.batches.support import rows


@pytest.mark.slow
@pytest.mark.parametrize("out", ["out.csv", "out.xlsx", "out.parquet"])
def test_the_table_and_the_summary(archive, out, tmp_path):
    archive(out, jobs=1)
    summary = archive(out, jobs=2)
    table = rows(out)
    assert [row["outcome"] for row in table] == [
        "passed",
        "passed",
        "failed",
        "passed",
        "error",
        "error",
    ]
    assert [float(row["m [kg]"]) for row in table[:4]] == pytest.approx([8000, 7984, 9010, 8991.98])
    assert table[3]["differs"] == "m limit_m"
    assert "`lots` is no number" in table[4]["error"]
    assert "limit_m: fail → pass in 1 test, such as tests/b.yaml" in str(summary)
    assert {path.name for path in tmp_path.iterdir()} == {"tests", out}


def test_each_recording_is_read_once(archive, monkeypatch):
    opened, original = [], loading.open_table
    monkeypatch.setattr(loading, "open_table", lambda *each: opened.append(each) or original(*each))
    archive(jobs=1)
    assert len(opened) == 2


def test_text_never_becomes_a_formula(archive, write):
    write("=1+1.yaml", "values: {V: 1}")
    archive(tests="=1+1.yaml"), archive("out.xlsx", tests="=1+1.yaml")
    assert (rows()[0]["test"], rows("out.xlsx")[0]["test"]) == ("'=1+1.yaml", "=1+1.yaml")


def test_someone_elses_table_is_kept(archive, write):
    mine = write("out.csv", "test,result\n")
    with pytest.raises(RegcalcError, match="exists"):
        archive()
    assert mine.read_text() == "test,result\n"


def test_a_table_without_fingerprints_is_still_ours(archive, write):
    write("out.csv", "test,version,outcome,differs,error,notices,m [kg]\r\n")
    archive()
    assert list(rows()[0])[5:8] == ["notices", "rules_sha256", "failure"]
