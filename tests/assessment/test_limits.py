"""`limits` gives the published tables, and the same figures by which `run` judges a test."""

import itertools

import pytest
import yaml

import regcalc
from regcalc import units
from tests.support.paths import EXAMPLES, TOY

# Table 1 of paragraph 5.3 and paragraph 5.2.2 of Annex 10, in mg/kWh, ppm and particles per kWh.
WHSC = {"CO": 1500, "HC": 130, "NOx": 400, "NH3": 10, "PM": 10, "PN": 8e11}
WHTC_CI = {"CO": 4000, "HC": 160, "NOx": 460, "NH3": 10, "PM": 10, "PN": 6e11}
WHTC_PI = {"CO": 4000, "NMHC": 160, "CH4": 500, "NOx": 460, "NH3": 10, "PM": 10, "PN": 6e11}
WNTE = {"CO": 2000, "HC": 220, "NOx": 600, "PM": 16}
NEWEST = "r49/07/s4"

N2O = """
sets: {species: {add: N2O}}
changes:
  - add:
      id: n2o_limit
      by: cycle
      columns: ["L_N2O [mg/kWh]"]
      rows: {WHSC: [160], WHTC: [200]}
      decimals: {L_N2O: L_N2O_places}
"""


def table(version, key="value", **values):
    """Return one key of each limit by cycle and pollutant, for an engine that has one of each."""
    found = {}
    for each in regcalc.limits(version, **values).limits:
        assert each.pollutant not in found.setdefault(each.cycle, {})
        found[each.cycle][each.pollutant] = getattr(each, key)
    return found


def lines(outcome):
    assert outcome.status == 0, outcome.err
    return [" ".join(line.split()) for line in outcome.out.splitlines()]


def without(limits, *names):
    return {name: value for name, value in limits.items() if name not in names}


def test_diesel_alone_gives_the_limits_of_compression_ignition():
    on_road = without(WHTC_CI, "NH3", "PM")
    expected = {"WHSC": WHSC, "WHTC": WHTC_CI, "WNTE": WNTE, "PEMS": on_road}
    assert table(NEWEST, fuel="diesel") == expected
    factors = table(NEWEST, "conformity_factor", fuel="diesel")
    assert factors["PEMS"] == {"CO": 1.5, "HC": 1.5, "NOx": 1.5, "PN": 1.63}
    assert {*factors["WHTC"].values()} == {None}


def test_the_json_has_the_laws_units_and_paragraphs(cli):
    found = cli("limits", NEWEST, "fuel=diesel", "--json").json["limits"]
    by_key = {(each["cycle"], each["pollutant"]): each for each in found}
    units_of = [by_key["WHTC", name]["unit"] for name in ("NOx", "NH3", "PN")]
    assert units_of == ["mg/kWh", "ppm", "#/kWh"]
    assert by_key["WHTC", "NOx"]["cite"] == "UN R49/07, para. 5.3, Table 1"
    assert by_key["WNTE", "NOx"]["cite"] == "UN R49/07, Annex 10, para. 5.2.2"
    assert by_key["PEMS", "PN"]["cite"] == "UN R49/07, Annex 8, para. 6.3, Table 2"
    assert by_key["PEMS", "PN"]["engines"] == {"character": ["E"]}


@pytest.mark.parametrize("character", "ABCDE")
def test_positive_ignition_by_character(character):
    found = table(NEWEST, fuel="cng", ignition="positive", character=character)
    assert found == {
        "WHTC": without(WHTC_PI, "PN") if character == "A" else WHTC_PI,
        "PEMS": without(WHTC_PI, "NH3", "PM", *([] if character == "E" else ["PN"])),
    }


@pytest.mark.parametrize(
    ("selector", "has_factor"),
    [("49R-062439-D", False), ("49R-072439-E", True), ("Euro VI D", False), ("Euro VI E", True)],
)
def test_a_selector_implies_the_character(selector, has_factor):
    assert ("PN" in table(selector, fuel="diesel")["PEMS"]) == has_factor


def test_hydrogen_has_its_hydrocarbons_limited_where_they_are_measured():
    engine = {"fuel": "hydrogen", "ignition": "positive", "character": "E"}
    found = table(NEWEST, **engine)
    assert found["WHTC"] == {**WHTC_PI, "HC": 160}
    assert found["PEMS"] == {"CO": 4000, "HC": 160, "NOx": 460, "PN": 6e11}
    conditions = table(NEWEST, "condition", **engine)["WHTC"]
    assert [name for name, condition in conditions.items() if condition] == ["NMHC", "CH4"]


@pytest.mark.parametrize(
    ("engine", "whtc"),
    [
        ({"dual_fuel": "1A", "fuel": "cng"}, WHTC_PI),
        ({"dual_fuel": "1A", "fuel": "hydrogen"}, WHTC_CI),
        ({"dual_fuel": "2A", "fuel": "lpg"}, WHTC_CI),
        ({"dual_fuel": "3B", "fuel": "cng"}, WHTC_CI),
        ({"dual_fuel": "2B", "fuel": "cng", "GER": 50}, {**WHTC_CI, "HC": 160 + 500 * 0.5}),
        ({"dual_fuel": "2B", "fuel": "cng", "GER": 68}, {**WHTC_CI, "HC": 500}),
        ({"dual_fuel": "2B", "fuel": "cng", "GER": 69}, WHTC_PI),
    ],
)
def test_dual_fuel(engine, whtc):
    found = table(NEWEST, **engine)
    assert found["WHTC"] == whtc
    others = (None, None) if engine["dual_fuel"] == "1A" else (WHSC, WNTE)
    assert (found.get("WHSC"), found.get("WNTE")) == others


def test_a_limit_that_hangs_on_the_gas_energy_ratio_is_a_formula():
    found = regcalc.limits(NEWEST, dual_fuel="2A", fuel="cng", cycle="WHTC")
    shown = {each.pollutant: (each.value, each.formula, each.condition) for each in found.limits}
    formula = "160 mg/kWh + (500 mg/kWh × GER / 100)"
    assert shown["HC"] == (None, formula, "GER is at most 68 %")
    assert shown["CH4"] == (500, None, "GER is above 68 %")
    assert shown["PN"] == (6e11, None, None)  # it lies between two limits that are equal
    assert any(note.startswith("GER is the gas energy ratio") for note in found.notes)


def test_the_ratio_counts_for_particles_once_the_two_limits_differ(drafted):
    row = '"WHTC, positive": {L_PN: 9.0e11}'
    selector = drafted(f"changes: [{{amend: euro_vi_limits, rows: {{{row}}}}}]")
    engine = {"dual_fuel": "2A", "fuel": "lpg", "cycle": "WHTC"}
    assert table(selector, **engine)["WHTC"]["PN"] is None
    assert table(selector, GER=50, **engine)["WHTC"]["PN"] == 7.5e11


@pytest.mark.parametrize(
    ("stage", "esc", "etc", "methane"),
    [
        ("A", [2.1, 0.66, 5.0, 0.10, 0.8], [5.45, 0.78, 5.0, 0.16], 1.6),
        ("B1", [1.5, 0.46, 3.5, 0.02, 0.5], [4.0, 0.55, 3.5, 0.03], 1.1),
        ("B2", [1.5, 0.46, 2.0, 0.02, 0.5], [4.0, 0.55, 2.0, 0.03], 1.1),
        ("C", [1.5, 0.25, 2.0, 0.02, 0.15], [3.0, 0.40, 2.0, 0.02], 0.65),
    ],
)
def test_the_05_series(stage, esc, etc, methane):
    assert table("r49/05", stage=stage, fuel="diesel", engine_size="other") == {
        "ESC": dict(zip(["CO", "HC", "NOx", "PM", "smoke"], esc, strict=True)),
        "ETC": dict(zip(["CO", "NMHC", "NOx", "PM"], etc, strict=True)),
    }
    gas = table("r49/05", stage=stage, fuel="cng", cycle="ETC")["ETC"]
    assert (gas["CH4"], gas.get("PM")) == (methane, 0.02 if stage == "C" else None)


def test_small_engines_have_their_own_rows_in_the_laws_digits(cli):
    shown = lines(cli("limits", "r49/05", "fuel=diesel"))
    assert "ESC, row A (Euro III), small engine 2.1 0.66 5.0 0.13 0.8" in shown
    assert "ETC, row A (Euro III), small engine 5.45 0.78 5.0 0.21" in shown
    assert "ETC, row C (EEV) 3.0 0.40 2.0 0.02" in shown
    assert "g/kWh g/kWh g/kWh g/kWh 1/m" in shown


def test_a_regulation_without_limits_says_so(cli):
    assert lines(cli("limits", "gtr4"))[-1].endswith("sets no limits.")
    assert cli("limits", "gtr4", "fuel=diesel", "--json").json["limits"] == []


def test_the_widest_table_is_merged_and_in_the_laws_words(cli):
    outcome = cli("limits", NEWEST)
    shown = lines(outcome)
    assert "CO THC NMHC CH4 NOx NH3 PM mass PM number" in shown
    assert "WHSC, compression ignition 1500 130 – – 400 10 10 8.0e11" in shown
    assert "WHTC, type 1A, hydrogen 4000 160 – – 460 10 10 6.0e11" in shown
    assert sum(line.startswith(("WHSC", "WHTC", "WNTE", "PEMS")) for line in shown) <= 30
    assert "L_" not in outcome.out


def test_a_row_names_its_type_even_where_no_other_type_has_that_fuel(cli):
    shown = lines(cli("limits", NEWEST, "fuel=hydrogen", "cycle=WHTC"))
    assert "WHTC, type 1A 4000 160 460 10 10 6.0e11" in shown


@pytest.mark.slow
def test_merging_loses_no_engine_and_counts_none_twice():
    widest = regcalc.limits(NEWEST).limits
    kinds = [("none", "positive"), ("none", "compression"), ("1A", "compression")]
    engines = [(*kind, fuel) for kind in kinds for fuel in ("cng", "lpg", "hydrogen")]
    engines += [(kind, "compression", fuel) for kind in ("2B", "3B") for fuel in ("cng", "lpg")]
    for options, character in itertools.product(engines, "ABE"):
        names = "dual_fuel", "ignition", "fuel", "character"
        engine = dict(zip(names, (*options, character), strict=True))
        picked = (e for e in widest if all(engine[n] in own for n, own in e.engines.items()))
        alone = regcalc.limits(NEWEST, **engine).limits
        assert [(e.cycle, e.pollutant, e.value, e.condition) for e in picked] == [
            (e.cycle, e.pollutant, e.value, e.condition) for e in alone
        ], engine


def test_versions_stand_side_by_side(cli):
    shown = lines(cli("limits", "r49/06/s1", "r49/06/s2", "fuel=petrol", "character=B"))
    assert "r49/06/s1 r49/06/s2" in shown
    assert "PM number #/kWh – 6.0e11 differs" in shown
    assert "NOx mg/kWh 460 460" in shown


def test_an_option_that_one_version_lacks_has_a_row_only_where_it_matters(cli):
    shown = lines(cli("limits", "r49/06", "r49/07", "fuel=diesel"))
    assert "WHTC CO mg/kWh 4000 4000" in shown
    assert "PM number #/kWh not covered 1.63 × 6.0e11" in shown


def test_a_version_without_such_an_engine_gets_no_other_engines_limits():
    found = regcalc.limits("r49/06/s0", "r49/06/s8", dual_fuel="1A")
    assert {each.version for each in found.limits} == {"r49/06/s8"}
    assert "does not cover this case" in found.notes[0]


def test_a_drafts_pollutant_gets_a_column(cli, drafted):
    shown = lines(cli("limits", drafted(N2O), "fuel=diesel"))
    assert "CO THC NOx NH3 PM mass PM number N2O" in shown
    assert "WHTC 4000 160 460 10 10 6.0e11 200" in shown
    assert "WNTE 2000 220 600 16 not known" in shown


def test_a_regulation_of_ones_own_needs_no_layout(edited_toy):
    found = regcalc.limits("tank/01", rules=TOY).limits
    assert [(each.pollutant, each.value, each.unit, each.engines) for each in found] == [
        ("m", 9000, "kg", {"shape": ["round"]}),
        ("m", 8000, "kg", {"shape": ["square"]}),
    ]
    assert not found[0].is_minimum
    least = regcalc.limits("tank/01", rules=edited_toy("m <= L_m", "m >= L_m"))
    assert least.limits[0].is_minimum


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("r49/07 fuel=diesel ignition=positive", "diesel or ED95 has compression ignition"),
        ("r49/07 fuel=diesel dual_fuel=1A", "dual_fuel is none, not 1A"),
        ("r49/07 fuel=hydrogen dual_fuel=2A", "Only type 1A may run on hydrogen"),
        ("r49/07 dual_fuel=2A GER=5", "Type 2 runs on over 10 per cent of gas"),
        ("r49/07 fuel=disel", "Did you mean diesel?"),
        ("r49/07 fule=diesel", "Did you mean fuel"),
        ("r49/06 character=E", "character cannot be"),
        ("49R-062439-D character=C", "The approval has character D"),
        ("r49/07 L_NOx=1", "cannot be given"),
        ("r49/07 GER=[20,30]", "not a series"),
        ("r49/07 fuel=diesel r49/06", "Put the versions first"),
        ("fuel=diesel", "name a version"),
    ],
)
def test_bad_input(cli, words, message):
    outcome = cli("limits", *words.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize("name", ["whtc", "whsc", "esc", "off-cycle", "in-service", "dual-fuel"])
def test_the_limits_are_those_that_run_applies(name):
    test = EXAMPLES / name / "test.yaml"
    assessment = regcalc.run(test)
    described = yaml.load(test.read_text(), yaml.BaseLoader)
    engine = "cycle", "fuel", "ignition", "dual_fuel", "character", "stage", "engine_size"
    values = {key: value for key, value in described["values"].items() if key in engine}
    if "dual_fuel" in values:
        values["GER"] = float(assessment["GER"].value)
    found = regcalc.limits(described["version"], values=values).limits
    shown = {f"limit_{'CF_' if e.conformity_factor else ''}{e.pollutant}": e for e in found}
    applied = {each.id: each for each in assessment.verdicts if each.is_limit}
    assert shown.keys() == applied.keys()
    judged = [each for each in applied.values() if each.limit]
    assert len(judged) >= 3
    for verdict in judged:
        own = shown[verdict.id]
        figure = own.conformity_factor or units.convert(own.value, own.unit, verdict.limit.unit)
        assert (figure, own.cite) == (pytest.approx(verdict.limit.limit), verdict.cite)
