"""Several folders of rules, loaded as one law."""

import csv
import pickle
import shutil
from pathlib import Path

import pytest

import regcalc
from regcalc import SHIPPED, RegcalcError
from regcalc.batches.job import new_job
from regcalc.rulebook.loading.opening import open_rulebook
from tests.support.paths import TOY

SUPPLEMENT = "title: Next\nid: tank/01/s3\nparent: tank/01/s2\nchanges: [{amend: rho, value: 500}]"


@pytest.fixture(autouse=True)
def wells(write, tmp_path, monkeypatch):
    """Write an unrelated regulation whose `h` has another unit, and a supplement to the toy."""
    monkeypatch.chdir(tmp_path)
    write(
        "wells/regulation/wells.yaml",
        "title: Wells\nline: {id: well, name: Wells}\n"
        "symbols: {h: {meaning: depth, unit: cm}, z: {meaning: twice that, unit: cm}}\n"
        "rules: [{id: twice, defines: z, expr: 2 * h, evidence: derived}]",
    )
    write("wells/amendments/first.yaml", "title: First\nid: well/s0")
    write("next/amendments/next.yaml", SUPPLEMENT)
    shutil.copytree(TOY, "toy")


@pytest.mark.parametrize(
    ("words", "regulations"),
    [
        ("--rules toy --rules wells versions", "tank well"),
        ("--rules toy versions --rules wells", "tank well"),
        ("versions --add-rules wells --rules toy", "tank well"),
        ("--rules toy versions --rules ./toy --add-rules toy", "tank"),
        ("--add-rules toy versions --add-rules wells", "gtr4 r49 tank well"),
    ],
)
def test_no_folder_is_dropped(cli, words, regulations):
    listed = cli(*words.split(), "--json").json["versions"]
    assert {each["id"].partition("/")[0] for each in listed} == set(regulations.split())


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("show tank/01 rho", "500"),
        ("inputs tank/01 m", "tank/01/s3"),
        ("inputs tank/01 --template", "tank/01/s3"),
        ("eval tank/01 m V=2", "m = 1000 kg"),
        ("run test.yaml", "tank/01/s3"),
        ("run test.yaml --report report.html", "tank/01/s3"),
        ("diff tank/01/s2 tank/01/s3", "500"),
        ("history rho", "tank/01/s3"),
        ("identify m=1000 V=2", "1000 kg:\n    Tanks 01, Next (tank/01/s3)"),
        ("check tank/01", "tank/01/s3"),
        ("docs tank/01/s3 --out site", "index.html"),
        ("export tank/01/s3 m --to python --out m.py", "written"),
    ],
)
def test_every_command_sees_an_added_folder(cli, write, command, shown):
    write("test.yaml", "version: tank/01\nvalues: {V: 2}")
    assert shown in cli("--add-rules", "next", *command.split(), "--add-rules", "toy").out


def test_a_folder_builds_on_the_shipped_law(write):
    write(
        "ours/regulation/own.yaml",
        "title: Own\nline: {id: own, name: Own}\ninclude: whdc/procedure.yaml",
    )
    write("ours/amendments/own-0.yaml", "title: Own\nid: own/s0")
    write("ours/regulation/branch.yaml", "title: Branch\nline: {id: branch, name: Branch}")
    write(
        "ours/amendments/branch/0.yaml",
        "title: Branch\nid: branch/s0\nparent: gtr4/a3\n"
        "changes: [{include: ../shared/standard-error.yaml}]",
    )

    def value(version, target, **values):
        loaded = regcalc.version(version, rules=(SHIPPED, "ours"))
        return loaded.evaluate(target, **values)[target].value

    assert value("own", "k_h_D", H_a=8) == pytest.approx(15.698 * 8 / 1000 + 0.832)
    points = {"x": [0, 1, 2, 3], "y": [1, -1, -1, 1]}  # the squares of its residuals add up to 4
    assert value("gtr4/a3", "SEE", **points) == pytest.approx(2 / 2)
    assert value("branch", "SEE", **points) == pytest.approx((4 / 2) ** 0.5)


def test_an_added_file_never_takes_the_place_of_a_shipped_one(write):
    write("ours/amendments/shared/8.5.1.4-ssv-flow-eq-54.yaml", "title: Nothing")
    book, alone = open_rulebook([SHIPPED, "ours"]), open_rulebook(None)
    assert book.fingerprint == alone.fingerprint


PART = "title: P\nparent: tank/01/s2\nproposal: p\nchanges: [{include: %s}]"


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("amendments/a.yaml", "title: A\nid: tank/01/s1", r"a\.yaml: .*suppl-1\.yaml is already"),
        ("amendments/a.yaml", "title: A\nid: tank/01/x\nparent: tank/01/s0", "cannot fork"),
        ("amendments/a.yaml", "title: A\nid: tank/01/x\nparent: well/s0", "both start the series"),
        (
            "amendments/a.yaml",
            PART % "lost.yaml",
            r"a\.yaml:4:\d+: .*lost\.yaml: there is no such file",
        ),
        ("amendments/a.yaml", PART % "first.yaml", r"a\.yaml:4:\d+: this may be .*wells.* or "),
        (
            "amendments/a.yaml",
            "title: A\nparent: well/s0\nproposal: p\nchanges: [{amend: z, expr: y}]",
            r"a\.yaml:4:\d+: `y` is not defined",
        ),
        ("regulation/a.yaml", "title: A\nline: {id: well, name: W}", r"twice.*wells\.yaml"),
        (
            "regulation/a.yaml",
            "title: A\nline: {id: a, name: A, approval: 7T01}",
            "already selects",
        ),
        ("notes.txt", "", "ours has no regulation/ or amendments/ folder"),
    ],
)
def test_faults_of_an_added_folder(write, file, content, message):
    write(f"ours/{file}", content)
    write("next/amendments/first.yaml", "title: Shared changes")
    with pytest.raises(RegcalcError, match=message):
        regcalc.versions(rules=[SHIPPED, "toy", "wells", "next", "ours"])


@pytest.mark.parametrize(
    ("rules", "message"), [("next", "use --add-rules"), ([], "SHIPPED"), ([None], "SHIPPED")]
)
def test_folders_that_make_no_law(rules, message):
    with pytest.raises(RegcalcError, match=message):
        regcalc.versions(rules=rules)


def batch_rows(**options):
    summary = regcalc.batch("tests", out="out.csv", **options)
    with Path("out.csv").open(encoding="utf-8-sig") as table:
        return summary, list(csv.DictReader(table))


def test_a_name_in_two_units_is_never_read_once_for_both(write):
    rules = ["toy", "wells"]
    with pytest.raises(RegcalcError, match="h is in m under tank/01/s2 and in cm under well/s0"):
        regcalc.diff("tank/01", "well", values={"h": "2 m"}, rules=rules)
    write("tests/a.yaml", "values: {A: 1, h: 2 m}")
    _, rows = batch_rows(versions=["tank/01", "well"], rules=rules)
    assert [row["outcome"] for row in rows] == ["error"] * 2
    assert (
        "tank/01/s0"
        in regcalc.identify("V", "2", values={"A": 1, "h": "2 m"}, rules=rules).versions
    )


@pytest.mark.slow
@pytest.mark.parametrize(("density", "resumed"), [(500, 1), (600, 0)])
def test_a_batch_follows_an_added_folder(write, density, resumed):
    def stop(done, _):
        if done:
            raise KeyboardInterrupt

    for name in "abc":
        write(f"tests/{name}.yaml", "version: tank/01\nvalues: {V: 2}")
    rules = [SHIPPED, "toy", "next"]
    with pytest.raises(KeyboardInterrupt):
        batch_rows(rules=rules, jobs=1, progress=stop)
    write("next/amendments/next.yaml", SUPPLEMENT.replace("500", str(density)))
    summary, rows = batch_rows(rules=rules, jobs=2)
    assert (summary.resumed, [float(row["m [kg]"]) for row in rows]) == (resumed, [2 * density] * 3)


def test_a_job_leaves_it_to_each_worker_where_regcalc_is(tmp_path):
    packed = pickle.dumps(new_job(open_rulebook([SHIPPED, "wells"]), []))
    assert pickle.loads(packed).rules == (SHIPPED, tmp_path.resolve() / "wells")
