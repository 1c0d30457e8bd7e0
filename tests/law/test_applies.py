"""What applies on a day. The dates are those of Annex 3, Table 1 and of paragraph 13."""

import datetime

import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.spoiling import Example

DIESEL, GAS = {"fuel": "diesel"}, {"fuel": "cng"}


def ask(day, subject="r49", **values):
    return regcalc.applies(subject, on=day, values=values).to_json()


def having(answer, status):
    return "".join(sorted(e["character"] or "" for e in answer["accept"] if e["status"] == status))


def warnings(selector):
    notices = regcalc.version(selector).notices
    return " ".join(each.message for each in notices if each.code == "impossible-approval")


@pytest.mark.parametrize(
    ("day", "engine", "version", "granted", "must", "undecided"),
    [
        ("2014-08-31", GAS, "r49/06/s2", "A", "A", ""),
        ("2014-10-01", DIESEL, "r49/06/s2", "AB", "AB", ""),
        ("2014-10-01", GAS, "r49/06/s2", "B", "AB", ""),
        ("2015-09-01", GAS, "r49/06/s2", "B", "B", ""),
        ("2016-06-01", DIESEL, "r49/06/s3", "C", "ABC", ""),
        ("2016-06-01", GAS, "r49/06/s3", "C", "BC", ""),
        ("2016-06-01", GAS | {"dual_fuel": "1A"}, "r49/06/s3", "C", "ABC", ""),
        ("2018-10-01", DIESEL, "r49/06/s5", "D", "CD", ""),
        ("2020-01-01", GAS, "r49/06/s6", "D", "D", ""),
        ("2022-01-03", DIESEL, "r49/06/s6", "D", "", "D"),
        ("2022-01-07", DIESEL, "r49/07/s0", "E", "E", ""),
        ("2022-06-01", GAS, "r49/07/s0", "E", "E", "D"),
        ("2022-06-01", GAS | {"dual_fuel": "1B"}, "r49/07/s0", "E", "E", "D"),
        ("2022-06-01", GAS | {"dual_fuel": "2B"}, "r49/07/s0", "E", "E", ""),
        ("2022-06-01", GAS | {"category": "N1", "mass": 2500}, "r49/07/s0", "E", "E", ""),
        ("2024-06-01", DIESEL, "r49/07/s2", "E", "E", ""),
        ("2024-06-01", GAS | {"PN_factor_met": "yes"}, "r49/07/s2", "E", "E", ""),
        ("2024-06-01", GAS | {"PN_factor_met": "no"}, "r49/07/s2", "E", "", "E"),
    ],
)
def test_what_is_granted_and_accepted(day, engine, version, granted, must, undecided):
    answer = ask(day, **engine)
    assert (answer["grant"]["version"], "".join(answer["grant"]["characters"])) == (
        version,
        granted,
    )
    assert (having(answer, "must"), having(answer, "open")) == (must, undecided)
    assert all(each["cite"] for each in answer["accept"])


@pytest.mark.parametrize(("day", "lead"), [("2022-12-31", "Not yet"), ("2023-01-01", "Since")])
def test_the_factor_for_particle_number_binds_positive_ignition_later(day, lead):
    (statement,) = (s for s in ask(day, **GAS)["grant"]["statements"] if "13.2.2" in s["cite"])
    assert statement["text"].startswith(lead)
    assert "13.2.2" not in str(ask(day, **DIESEL)["grant"])


@pytest.mark.parametrize(
    ("day", "values", "needs"),
    [
        ("2020-01-01", {}, []),
        ("2016-06-01", {}, ["ignition"]),
        ("2016-06-01", DIESEL, []),
        ("2024-06-01", GAS, ["PN_factor_met"]),
    ],
)
def test_a_fact_is_asked_for_only_where_it_changes_the_answer(day, values, needs):
    assert ask(day, category="N3", **values)["needs"] == needs


@pytest.mark.parametrize(
    ("values", "in_scope", "needs"),
    [
        ({"category": "M3"}, "yes", []),
        ({"mass": "2611 kg"}, "yes", []),
        ({"category": "N1", "mass": 2610}, "on request", []),
        ({"category": "N1", "mass": 2380}, "no", []),
        ({"category": "N2"}, None, ["reference_mass"]),
        ({"mass": 2500}, None, ["vehicle"]),
    ],
)
def test_scope(values, in_scope, needs):
    answer = ask("2020-01-01", **values)
    assert (answer["scope"]["in_scope"], answer["needs"]) == (in_scope, needs)
    assert (answer["grant"] is None) == (in_scope == "no")


@pytest.mark.parametrize(
    ("mark", "day", "status"),
    [
        ("E5 D 49R-062439-A", "2016-06-01", "must"),
        ("E5 HL 49R-062439-A", "2016-06-01", "may_refuse"),
        ("E5 49R-062439-A", "2016-06-01", "open"),
        ("E1*49R06/05D*0123*00", "2021-12-30", "must"),
        ("E5 Q 49R-072439-E@2023-02-01", "2024-06-01", "must"),
        ("E5 Q 49R-072439-E@2022-02-01", "2024-06-01", "open"),
        ("E5 49R-052439-G", "2015-01-01", "may_refuse"),
        ("E5 49R-072439-A", "2023-01-01", "open"),
    ],
)
def test_a_mark_is_answered_alone(mark, day, status):
    assert [each["status"] for each in ask(day, mark)["accept"]] == [status]


def test_the_other_cases_have_their_paragraphs():
    answer = ask("2023-01-01")
    cites = [answer[name]["cite"][-6:] for name in ("export", "replacement", "in_service")]
    assert cites == ["13.4.1", "13.4.2", "13.4.4"]
    assert "R49 does not say" in answer["extension"]["text"]


@pytest.mark.parametrize("values", [{}, {"category": "N1", "mass": 2000}])
def test_a_day_past_the_register_says_so(values):
    assert "beyond-register" in {each["code"] for each in ask("2030-01-01", **values)["notices"]}


@pytest.mark.parametrize(
    ("day", "values", "version"),
    [
        ("2012-01-01", {}, "r49/05/s4"),
        ("2000-01-01", {}, None),
        ("2023-01-01", {"fuel": "hydrogen"}, None),
    ],
)
def test_where_there_is_no_character_or_no_text(day, values, version):
    grant = ask(day, **values)["grant"]
    assert (grant["version"], grant["character"]) == (version, None)


def test_a_draft_can_move_a_date_and_diff_shows_it(drafted):
    selector = drafted("changes: [{amend: character_c, may_refuse_from: 2020-06-01}]", on="r49/07")
    assert having(ask("2020-01-01", selector.replace("r49/07", "r49", 1)), "must") == "CD"
    shown = str(regcalc.diff("r49/07", selector))
    assert "2019-09-01" in shown and "2020-06-01" in shown


@pytest.mark.parametrize(
    ("subject", "values", "message"),
    [
        ("gtr4", {}, "no provisions on approval"),
        ("r49", {"fuel": "diesel", "ignition": "positive"}, "no kind of engine"),
        ("r49", {"H_a": 8}, "has no bearing"),
        ("r49", {"mass": -1}, "above zero"),
        ("E5 D 49R-072439-E", GAS, "The approval has fuel diesel, not cng"),
    ],
)
def test_what_is_refused(subject, values, message):
    with pytest.raises(RegcalcError, match=message):
        ask("2023-01-01", subject, **values)


def test_the_command(cli):
    found = cli("applies", "r49", "--on", "2023-06-01", "ignition=compression", "--json")
    assert found.json == ask(datetime.date(2023, 6, 1), ignition="compression")
    assert "is not a date" in cli("applies", "r49", "--on", "1.6.2023").err


@pytest.mark.parametrize(
    ("selector", "warning"),
    [
        ("E1*49R06/01D*0123*00", "has no character D"),
        ("49R-062439-D@2017-01-01", "has no character D"),
        ("49R-062439-A@2020-01-01", "No new type got character A from 2015-12-31"),
        ("E1*49R06/07C*0123*00", "No new type got character C from 2018-09-01"),
        ("49R-072439-A", "only character E"),
        ("49R-062439-E", "has only A, B, C and D"),
        ("E5 X 49R-072439-E", "no engine code"),
        ("E5 T 49R-062439-D", "no engine code T, which came later"),
    ],
)
def test_an_approval_that_cannot_exist(selector, warning):
    assert warning in warnings(selector)
    assert "impossible-approval" in {each.code for each in regcalc.version(selector).notices}


@pytest.mark.parametrize(
    "selector", ["E1*49R06/05D*0123*00", "E51AHL49R-072439-E", "E11 E85 49R-062439-C@2017-01-01"]
)
def test_an_approval_that_can_exist(selector):
    assert warnings(selector) == ""


@pytest.mark.parametrize(("code", "limit"), [("D", "L_HC"), ("HLt", "L_NMHC"), ("Q", "L_NMHC")])
def test_an_engine_code_supplies_the_ignition(code, limit):
    version = regcalc.version(f"E5 {code} 49R-072439-E")
    assert version.evaluate(limit, cycle="WHTC")[limit].value == 0.16


def test_an_engine_code_checks_the_fuel_of_a_test():
    with pytest.raises(RegcalcError, match="The approval has"):
        Example("whtc").run(version="E5 HL 49R-072439-E")


def test_the_date_of_approval_selects_the_supplement_unless_one_is_named():
    day = {"approved_on": "2023-02-01"}
    assert Example("in-service").run(**day).version == "r49/07/s1"
    assert Example("in-service").run(version="r49/07/s0", **day).version == "r49/07/s0"


@pytest.mark.parametrize(("day", "binds"), [("2022-12-31", False), ("2023-01-01", True)])
def test_the_date_of_approval_decides_whether_the_particle_factor_binds(day, binds):
    trip = Example("in-service").scale("c_PN", 8)
    trip.values |= {"fuel": "cng", "ignition": "positive", "PN_factor": "reported"}
    statuses = {each.id: each.status for each in trip.run(approved_on=day).verdicts}
    assert (statuses.get("limit_CF_PN") == "fail") == binds


def test_a_warning_about_the_mark_comes_before_the_answer():
    answer = str(regcalc.applies("E1*49R06/01D*0123*00", on="2020-01-01"))
    assert answer.index("cannot exist") < answer.index("must be accepted")


def test_the_day_may_stand_in_the_selector():
    assert regcalc.applies("r49@2020-01-01").grant.character == "D"
    with pytest.raises(RegcalcError, match="Give one day"):
        ask("2021-01-01", "r49@2020-01-01")


@pytest.mark.parametrize("mark", ["E4-D-49R-072439-E", "E4 D 49R-062439-D@2020-01-01"])
def test_an_approval_is_not_accepted_before_it_existed(mark):
    (entry,) = ask("2019-06-01", mark)["accept"]
    assert (entry["status"], "no such approval existed" in entry["text"]) == ("open", True)


def test_a_number_without_a_character_has_only_those_of_its_supplement():
    answer = ask("2020-01-01", "E1*49R06/02*0123*00", **DIESEL)
    assert (having(answer, "must"), having(answer, "may_refuse")) == ("", "ABC")


def test_hydrogen_dual_fuel_is_in_no_adopted_text():
    with pytest.raises(RegcalcError, match="no kind of engine"):
        ask("2024-06-01", fuel="hydrogen", dual_fuel="1A")
    assert "no engine code" in warnings("E4 2BTD 49R-072439-E")


def test_the_selector_to_calculate_with_keeps_a_draft_that_fits(drafted):
    subject = drafted("changes: [{amend: character_d, may_refuse_from: 2023-01-01}]", on="r49")
    assert ask("2020-01-01", subject)["selector"] == subject.replace("r49", "r49/06/s6", 1)
    assert ask("2017-01-01", subject)["selector"] is None


def test_two_dates_of_approval_are_refused():
    with pytest.raises(RegcalcError, match="dated 2024-02-01, but `approved_on` is 2022-02-01"):
        Example("in-service").run(version="r49/07@2024-02-01", approved_on="2022-02-01")
