"""The diff of each document that we have seen, compared with a list written from its text."""

import pytest

import regcalc
from regcalc.api import open_version

# The changes are listed by paragraph, since that is how the documents name what they amend.
VENTURI = [
    "8.5.1.4 formula",
    "8.5.1.4 value",
    "9.5.4.1 formula",
    "9.5.4.1 formula",
    "9.5.4.1 value",
]
MASSES = ["8.4.2.3 equivalent", "8.4.2.4 equivalent", "8.5.2.3.1 formula", "8.6.1 text"]
DOCUMENTS = {
    "r49/05/s9": (
        "r49/05/s8",
        ["8.4.1.7 formula", "8.4.1.7 formula", "8.5.2.3.1 table", "9.5.5 value", "A.4.2 formula"],
    ),
    "r49/05/s10+oica-2021": (
        "r49/05/s10",
        # The proposal argues for 9.3.3.1, which its operative text leaves out.
        [
            "8.2 text",
            "9.2 table",
            "5.3 text",
            "1.2.1 condition",
            "1.7.2 text",
            "1.7.8 text",
            "9.3.3.1 condition",
        ],
    ),
    "r49/06/s7": (
        "r49/06/s6",
        [
            *VENTURI,
            *MASSES,
            "8.2 text",
            "9.2 table",
            "9.3.3.1 condition",
            "9.3.6.2 text",
            "9.3.6.8 text",
            "A.2.1.3 text",
        ],
    ),
    "r49/06/s8": ("r49/06/s7", ["8.1.3 text"]),
    "gtr4/a3+corr-proposal": (
        "gtr4/a3",
        [
            *VENTURI,
            *MASSES,
            *["7.8.8 condition"] * 3,
            *["8.1.1 formula"] * 2,
            "A.3.1.3 text",
            "A.3.2.1 text",
            "A.3.2.5 text",
            "A.4.2 formula",
        ],
    ),
}
RESTATED = {
    "r49/05/s9": {"7.8.4", "8.4.1.7", "9.3.9.4.1", "9.4.2", "A.4.2"},
    "r49/06/s8": {"8.1.3", "8.6.3"},
}


@pytest.mark.parametrize("version", DOCUMENTS)
def test_a_document_makes_exactly_its_changes(version):
    parent, expected = DOCUMENTS[version]
    changes = regcalc.diff(parent, version).changes
    found = [f"{change.sides[1].rule.citation.paragraph} {change.kind}" for change in changes]
    assert sorted(found) == sorted(expected)
    assert {cause.document for change in changes for cause in change.causes} == {version}
    moving = [change.moves_numbers for change in changes]
    assert moving == sorted(moving, reverse=True)


@pytest.mark.parametrize("version", RESTATED)
def test_what_a_document_restates(version):
    rules = open_version(version).rules
    restated = regcalc.diff(DOCUMENTS[version][0], version).restated
    assert {rules[name].citation.paragraph for name in restated} == RESTATED[version]


def test_ratios_cells_and_consequences(cli):
    changes = {
        each["id"]: each for each in cli("diff", "r49/06/s6", "r49/06/s7", "--json").json["changes"]
    }
    assert changes["diluted_u_exact"]["ratio"] == 0.001
    assert changes["ssv_constant"]["ratio"] == pytest.approx(0.005692 / 0.006111)
    assert changes["ssv_flow"]["ratio"] == pytest.approx(1000**2 / 60)
    assert {"Q_SSV", "m_ed", "e_NOx"} <= set(changes["ssv_constant"]["affects"])
    assert "W_act" not in changes["ssv_constant"]["affects"]
    cells = [
        each["new"]
        for each in changes["linearity_table"]["details"]
        if each["what"].startswith("humidity")
    ]
    assert cells == ["2", "0.98", "1.02", "2", "0.95"]


def test_renumberings_are_folded_into_one_line(cli):
    out = cli("diff", "r49/06", "gtr4").out
    assert out.count("Renumbered:") == 1
    assert "[renumbered]" not in out
    assert "\x1b" not in out


def test_the_standard_error_is_corrected_lost_and_regained():
    (history,) = regcalc.history("SEE")
    forms = {event.version: event.form for event in history.lines["gtr4"]}
    assert [forms[f"gtr4/{name}"] for name in ("a0", "a1c1", "a3", "a4")] == [1, 2, 1, 2]


def test_identify_to_the_digits_given(cli):
    def versions(figure):
        outcome = cli("identify", f"SEE={figure}", "x=[1,2,4,7]", "y=[2.1,3.9,8.3,13.8]", "--json")
        assert outcome.status == (not outcome.json["versions"])
        return set(outcome.json["versions"])

    old, new = versions("0.178"), versions("0.25")
    assert {"gtr4/a3", "r49/05/s8"} <= old
    assert {"gtr4/a1c1", "r49/06/s8"} <= new
    assert old.isdisjoint(new)
    assert versions("0.250") == set()
