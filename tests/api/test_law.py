"""One law, opened once, which threads share and which nothing else keeps alive."""

import gc
import pickle
import shutil
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

import regcalc
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import SHIPPED
from regcalc.rulebook.loading.opening import open_rulebook
from tests.support.paths import EXAMPLES, TOY


def density(rules):
    return regcalc.version("tank/01/s1", rules=rules).evaluate("rho")["rho"].value


def test_a_law_keeps_what_it_read_and_a_folder_is_read_again(edited_toy):
    folder = edited_toy("998", "997", "amendments/suppl-1.yaml")
    law = regcalc.Law(folder)
    edited_toy("998", "996", "amendments/suppl-1.yaml")
    assert (density(law), density(folder)) == (997, 996)
    assert law.fingerprint != regcalc.Law(folder).fingerprint


def test_a_file_that_comes_or_goes_is_noticed(tmp_path):
    folder = shutil.copytree(TOY, tmp_path / "toy")
    before = len(regcalc.versions(rules=folder))
    proposal = folder / "amendments/p.yaml"
    proposal.write_text("title: P\nparent: tank/01/s1\nproposal: p")
    assert len(regcalc.versions(rules=folder)) == before + 1
    proposal.unlink()
    assert len(regcalc.versions(rules=folder)) == before


def test_an_unchanged_folder_is_opened_once():
    assert regcalc.Law(TOY)._book is regcalc.Law(str(TOY))._book


def test_every_function_takes_a_law(tmp_path):
    law = regcalc.Law(TOY)
    assert [each.id for each in law.versions()] == [v.id for v in regcalc.versions(rules=TOY)]
    assert regcalc.diff("tank/01/s0", "tank/01/s1", rules=law).changes
    assert regcalc.history("density", rules=law)[0].id == "density"
    assert regcalc.check("tank/01/s1", rules=law).versions == ("tank/01/s1",)
    assert "tank/01/s1" in regcalc.identify("rho", "998", rules=law).versions
    assert regcalc.docs(out=tmp_path / "site", rules=law).is_file()


@pytest.mark.slow
def test_no_cache_keeps_a_law_alive(tmp_path):
    books = []
    for number in range(8):
        folder = shutil.copytree(TOY, tmp_path / str(number))
        regcalc.diff("tank/01/s0", "tank/01/s1", rules=folder)
        regcalc.history("density", rules=folder)
        regcalc.version("tank/01/s0+corrections", rules=folder).show()
        regcalc.docs(out=folder / "site", rules=folder)
        books.append(weakref.ref(open_rulebook(folder)))
    gc.collect()
    assert [book() is None for book in books] == [True] * 4 + [False] * 4


@pytest.mark.slow
def test_threads_share_a_law_that_has_worked_nothing_out_yet():
    law = regcalc.Law()
    law._book = Rulebook(SHIPPED, known=law._book.files)
    selectors = ["r49/06/s6", "r49/06/s8", "r49/07/s2", "r49/06/s6"] * 2

    def results(selector, rules):
        found = regcalc.run(EXAMPLES / "whsc/test.yaml", version=selector, rules=rules).to_json()
        return found["results"], found["verdicts"], found["notices"]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(8) as pool:
            together = list(pool.map(results, selectors, [law] * len(selectors)))
    finally:
        sys.setswitchinterval(interval)
    assert together == [results(selector, None) for selector in selectors]


@pytest.fixture(scope="module")
def whtc():
    return regcalc.run(EXAMPLES / "whtc/test.yaml")


def test_the_repr_of_a_result_fits_on_a_line(whtc, law):
    assert repr(whtc).startswith("<Assessment under r49/06/s8: passed; ")
    assert repr(law.evaluate("k_h_D", H_a=8)).startswith(
        "<Calculation under r49/06/s8: k_h_D = 0.9"
    )
    assert max(len(repr(whtc)), len(repr(regcalc.diff("r49/06/s7", "r49/06/s8")))) < 200


def test_the_json_holds_the_certificate_and_the_fingerprint(whtc, law):
    found = whtc.to_json()
    (nox,) = (each for each in found["certificate"]["columns"] if each["heading"] == "NOx")
    assert len(nox["cells"]) == len(found["certificate"]["rows"])
    assert float(nox["cells"][-1]) == pytest.approx(whtc["e_NOx_rounded"].value * 1000)
    assert (nox["unit"], nox["limit"], nox["finding"]) == ("mg/kWh", "460", "pass")
    assert found["fingerprint"] == law._version.fingerprint
    assert found["fingerprint"] != regcalc.version("r49/06/s7").evaluate("A_0").fingerprint


def test_a_pickled_result_leaves_the_law_behind(whtc):
    packed = pickle.dumps(whtc)
    assert b"Rulebook" not in packed
    assert pickle.loads(packed).to_json() == whtc.to_json()
