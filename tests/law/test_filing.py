"""The shipped law is filed so that a reader finds each rule, and can tell what is law."""

from pathlib import Path

import pytest

from regcalc import SHIPPED
from regcalc.rulebook.consolidate.included import AmendingFile
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.model.paragraphs import find_paragraphs, paragraphs_of
from regcalc.rulebook.schema.rule_kinds import Calculating
from tests.support.paths import ROOT
from tools import annotate_law

BOOK = open_rulebook(None)
FIRST_FILES = Path(__file__).with_name("first-release-files.txt").read_text().splitlines()[1:]


def guards_and_fallback(entry):
    return [*getattr(entry, "guards", []), *filter(None, [getattr(entry, "fallback", None)])]


def test_the_comments_above_the_rules_are_up_to_date():
    stale = [str(path.relative_to(ROOT)) for path in annotate_law.stale_files()]
    assert stale == [], "Run `python tools/annotate_law.py`."


def test_a_wrong_comment_is_replaced_and_other_comments_stay():
    text = "rules:\n  # Why.\n  #: Old place\n  - id: flow\n"
    fresh = annotate_law.annotated(text, {"flow": "New place"}, {"flow": ["Reworded"]})
    assert fresh == "rules:\n  # Why.\n  #: New place\n  #: Reworded\n  - id: flow\n"


def test_the_first_wording_of_an_equation_names_the_file_of_its_current_one():
    comments = (ROOT / "regulation/whdc/8.5.1-diluted-exhaust-flow.yaml").read_text()
    assert "R49 Annex 4, 8.5.1.4, eq. 54 | GTR 4, 8.5.1.4, eq. 56" in comments
    current = Path(BOOK.latest("r49/06").rules["ssv_flow"].written_at.file)
    assert current.relative_to(ROOT).as_posix() in comments


@pytest.mark.parametrize("name", BOOK.documents)
def test_every_rule_has_a_paragraph_with_a_heading(name):
    paragraphs = paragraphs_of(BOOK.version(BOOK.documents[name]))
    unplaced = [rule for each in paragraphs if not each.number for rule in each.rules]
    if name.startswith("r49/05"):  # we have not seen where that series puts particle number
        later = BOOK.latest("r49/06")
        on_particles = [p for n in ("10", "A.8") for p in find_paragraphs(later, n)]
        unplaced = [r for r in unplaced if all(r.id != o.id for p in on_particles for o in p.rules)]
    assert [rule.id for rule in unplaced] == []
    assert [each.name for each in paragraphs if each.number and not each.heading] == []


def test_every_safeguard_is_in_the_folder_of_safeguards():
    misplaced = []
    for path, file in (BOOK.files.bases | BOOK.files.amendments).items():
        entries = [*getattr(file, "rules", []), *(change.add or change for change in file.changes)]
        parts = [*entries, *(part for entry in entries for part in guards_and_fallback(entry))]
        is_elsewhere = path.parent != ROOT / "regulation/safeguards"
        has_entries = getattr(file, "safeguards", []) and is_elsewhere
        if has_entries or any(part.nature == "safeguard" for part in parts):
            misplaced.append(path.name)
    assert misplaced == []


@pytest.mark.parametrize("name", BOOK.documents)
def test_every_guard_and_fallback_of_the_law_says_whose_it_is(name):
    rules = BOOK.version(BOOK.documents[name]).rules.values()
    law = [rule for rule in rules if rule.nature == "law" and isinstance(rule.spec, Calculating)]
    assert [r.id for r in law if not all(part.nature for part in guards_and_fallback(r.spec))] == []


@pytest.mark.parametrize("name", BOOK.documents)
def test_every_edit_is_in_a_measure(name):
    document = BOOK.documents[name]
    files = list(
        AmendingFile.outermost(document.file, document.path).all_files(BOOK.files.amendment)
    )
    summaries = {each.content.summary for each in files}
    outside = []
    for each in files:
        file = each.content
        declares = file.symbols or file.sets or file.numbering or file.procedures
        edits = declares or any(not change.include for change in file.changes)
        if edits and each.measure.summary not in summaries:
            outside.append(each.path.name)
    assert outside == []


def test_a_users_folder_can_include_every_file_of_the_first_release(write):
    ours = {}
    for number, name in enumerate(FIRST_FILES):
        part, _, old = name.partition("/")
        include = f"include: {old}" if part == "regulation" else f"changes: [{{include: {old}}}]"
        ours[name] = write(f"ours/{part}/{number}.yaml", f"title: Ours\n{include}").resolve()
    files = open_rulebook([SHIPPED, ours[FIRST_FILES[0]].parents[1]]).files
    lost = []
    for name, path in ours.items():
        if path in files.bases:
            found = [Path(each) in files.bases for each in files.bases[path].include]
        else:
            found = [Path(c.include) in files.amendments for c in files.amendments[path].changes]
        if not (found and all(found)):
            lost.append(name)
    assert lost == []


def test_a_users_series_can_take_single_topics_by_their_old_names(write):
    topics = "[whdc/common.yaml, whdc/ambient.yaml, whdc/fuel.yaml, whdc/cutter.yaml]"
    write(
        "ours/regulation/own.yaml", f"title: Own\nline: {{id: own, name: Own}}\ninclude: {topics}"
    )
    path = write("ours/amendments/first.yaml", "title: First\nid: own/s0")
    rules = open_rulebook([SHIPPED, path.parents[1]]).latest("own").rules
    assert {"atmosphere_turbo", "humidity_factor_positive", "cutter_ethane_efficiency"} <= {*rules}
