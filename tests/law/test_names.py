"""The names by which people select a version, and the dates that decide which one they get."""

import datetime

import pytest

import regcalc
from regcalc.batches.job import new_job
from regcalc.errors import InputError, RuleFileError, SelectorError
from regcalc.rulebook.loading.opening import open_rulebook


def messages(selector, **rules):
    return " ".join(notice.message for notice in regcalc.version(selector, **rules).notices)


def with_supplement(folder, day, parent="r49/06/s8"):
    (folder / "amendments").mkdir()
    text = f"title: Ours\nid: {parent[:-2]}s9\nparent: {parent}\nin_force: {day}\n"
    (folder / "amendments" / "s9.yaml").write_text(text)
    return [regcalc.SHIPPED, folder]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Euro V", "r49/05/s11"),
        ("Euro V@2012-01-01", "r49/05/s4"),
        ("Euro VI", "r49/07/s2"),
        ("Euro VI@2019-01-01", "r49/06/s6"),
        ("Euro VI D", "r49/06/s8"),
        ("euro vi-d", "r49/06/s8"),
        ("EuroVId", "r49/06/s8"),
        ("Euro VI step D @ 2020-01-01", "r49/06/s6"),
        ("Euro VI E", "r49/07/s2"),
        ("Euro V+corrections", "r49/05/s11+corrections"),
        ("06 series", "r49/06/s8"),
        ("R49 06 series", "r49/06/s8"),
        ("The 06 series of amendments to UN Regulation No. 49", "r49/06/s8"),
        ("Supplement 7 to the 06 series", "r49/06/s7"),
        ("Supplement 1 to the 05 series of UN R49", "r49/05/s1"),
        ("GTR 4", "gtr4/a4"),
        ("UN GTR No. 4", "gtr4/a4"),
        ("Amendment 3 to GTR 4", "gtr4/a3"),
        ("Amendment 1 to GTR 4", "gtr4/a1"),
        ("Corrigendum 1 to Amendment 1 to GTR 4", "gtr4/a1c1"),
    ],
)
def test_a_name_selects(name, expected):
    assert regcalc.version(name).id == expected


def test_the_words_that_outputs_print_select_the_same_version():
    for each in regcalc.versions():
        if "+" not in each.id:
            assert regcalc.version(each.in_words).id == each.id


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("Euro 6d", "selects no version"),
        ("Euro VI F", "selects no version"),
        ("Supplement 7", "selects no version"),
        ("Supplement 12 to the 06 series", "end with R49, 06 series, Supplement 8"),
        ("Supplement 2 to Euro VI", "Choose r49/06/s2 or r49/07/s2"),
        ("Supplement 7 to the 06 series@2020-01-01", "is one version"),
        ("Euro VI@2010-01-01", "was not in force"),
        ("Euro VI D@2017-01-01", "character D, which R49, 06 series, Supplement 3"),
    ],
)
def test_a_name_that_is_no_version_is_refused(name, message):
    with pytest.raises(SelectorError, match=message):
        regcalc.version(name)


def test_a_name_of_several_versions_says_which_was_taken_and_why():
    assert "Supplement 2 (r49/07/s2) is taken, because it is the latest" in messages("Euro VI")
    assert "also covers R49, 06 series (r49/06)" in messages("Euro VI")
    assert "because it was in force on 2019-01-01." in messages("Euro VI@2019-01-01")
    assert "(gtr4/a4) is taken" in messages("GTR 4")
    assert not messages("gtr4") + messages("Supplement 7 to the 06 series")


@pytest.mark.parametrize(
    ("name", "limit"), [("Euro III", 5.0), ("Euro IV", 3.5), ("Euro V", 2.0), ("EEV", 2.0)]
)
def test_a_name_sets_the_row_of_limits(name, limit):
    """The limits are those of the 05 series, paragraph 5.2.1, Table 1."""
    assert regcalc.version(name).evaluate("L_NOx", cycle="ESC")["L_NOx"].value == limit


def test_a_name_keeps_its_option_under_a_draft_and_in_a_template(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text("title: Nothing\n")
    with pytest.raises(InputError, match="stage B2, not B1"):
        regcalc.version(f"Euro V+{draft}").evaluate("L_NOx", cycle="ESC", stage="B1")
    assert "  character: D\n" in regcalc.template("Euro VI D", "Q_SSV")


def test_two_names_of_one_version_are_not_taken_to_be_alike():
    notices = regcalc.diff("Euro IV", "Euro V").notices
    assert any(n.code == "selected-by-name" and "in their stage" in n.message for n in notices)


def test_a_version_dated_before_its_parent_is_refused(tmp_path):
    with pytest.raises(RuleFileError, match=r"s9\.yaml.*r49/06/s8.*only on 2024-01-05"):
        regcalc.Law(with_supplement(tmp_path, "2023-12-31"))


def test_a_parent_without_a_date_does_not_hide_an_earlier_one(tmp_path):
    with pytest.raises(RuleFileError, match="builds on r49/07/s2"):
        regcalc.Law(with_supplement(tmp_path, "2023-12-31", parent="r49/07/s4"))


def test_a_version_of_the_future_is_passed_over_with_a_notice(tmp_path):
    day = datetime.date.today() + datetime.timedelta(days=30)
    law = regcalc.Law(with_supplement(tmp_path, day))
    for selector in ("r49/06", "Euro VI D", "E5 49R-062439-D"):
        assert law.version(selector).id == "r49/06/s8"
        assert f"only on {day}, so it is passed over" in messages(selector, rules=law)
    assert law.version(f"r49/06@{day}").id == "r49/06/s9"
    assert "is not yet in force" in messages("Supplement 9 to the 06 series", rules=law)


def test_the_error_for_a_date_alone_says_where_the_register_ends():
    with pytest.raises(SelectorError, match="register of versions ends on 2024-01-05"):
        regcalc.version("r49@2040-01-01")


def test_a_batch_refuses_two_names_that_differ_only_in_an_option():
    with pytest.raises(InputError, match="Run a batch for each"):
        new_job(open_rulebook(None), ["Euro IV", "Euro V"])


@pytest.mark.slow
def test_the_laws_own_examples_are_checked_whatever_a_name_implies():
    assert regcalc.check("Euro VI D").findings == regcalc.check("r49/06").findings
