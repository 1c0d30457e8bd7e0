"""What a draft of the shipped law may leave out or mistype, and the sound draft beside it."""

import pytest

import regcalc


@pytest.fixture
def brought(write):
    def check(content, version="r49/06"):
        draft = write("d.yaml", f"title: Draft\n{content}")
        found = regcalc.check(f"{version}+{draft}").findings
        return [f"[{each.check}] {each.rule}: {each.message}" for each in found]

    return check


@pytest.mark.slow
def test_a_new_fuel_needs_its_rows(brought):
    found = brought("symbols: {fuel: {options: {add: hvo}}}", "r49/05")
    assert {each.split(":")[0] for each in found} >= {
        "[gap] limits_particulates",
        "[gap] raw_u_values",
        "[gap] diluted_u_hydrocarbons",
        "[gap] dilution_factor",
    }
    assert any("cycle is ETC and stage is A, B1 or B2 and fuel is hvo." in each for each in found)


def test_a_new_option_without_any_limit_is_found(brought):
    found = brought("symbols: {stage: {options: {add: D}}}", "r49/05")
    tables = {"[gap] limits_gases", "[gap] limits_methane", "[gap] limits_particulates"}
    assert {each.split(":")[0] for each in found} == tables


@pytest.mark.slow
def test_a_removed_row_is_a_gap_and_an_empty_one_is_none(brought):
    change = "changes: [{amend: limits_particulates, rows: {'ETC, C, any, any': %s}}]"
    (found,) = brought(change % "[]", "r49/05")
    assert "nothing applies where cycle is ETC and stage is C." in found
    assert brought(change % "['-']", "r49/05") == []


def pollutant(value, decimals="decimals: {L_N2O: L_N2O_places},"):
    return (
        "sets: {species: {add: N2O}}\nchanges:\n"
        f"- add: {{id: n2o_limit, columns: [L_N2O], {decimals} rows: {{any: [0.2]}}}}\n"
    ) + (f"- add: {{id: n2o, {value}}}" if value else "")


@pytest.mark.slow
@pytest.mark.parametrize(
    "value", ["defines: u_N2O, value: 0.001518", "defines: M_N2O, value: 44.013"]
)
def test_a_whole_pollutant_is_clean(brought, value):
    assert brought(pollutant(value)) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("draft", "lacking"),
    [
        (pollutant(None), "u_N2O"),
        (pollutant("defines: M_N2O, value: 44.013", decimals=""), "L_N2O_places"),
        (
            pollutant("defines: u_N2O, value: 0.001518").replace(
                "species: {add: N2O}",
                ", ".join(f"{s}: {{add: N2O}}" for s in ("gas", "reading", "pollutant", "limited")),
            ),
            "k_N2O, e_N2O_reg and e_N2O_rounded",
        ),
    ],
    ids=["u", "decimals", "sets"],
)
def test_a_limit_that_no_measurement_reaches(brought, draft, lacking):
    (found,) = brought(draft)
    assert f"limit_N2O cannot be reached from a measurement: no rule gives {lacking}." in found


@pytest.mark.slow
def test_each_mistyped_cell_is_named(brought):
    rows = "{lpg: {u_HC: 0.000501}, cng: {u_HC: 0.000528}, e85: {rho_e_tab: 1.2977}}"
    found = "\n".join(brought(f"changes: [{{amend: raw_u_values, rows: {rows}}}]"))
    assert "in row lpg, column u_HC or u_NMHC: `u_HC` is 0.000501" in found
    assert "in row cng, column u_HC or u_CH4:" in found
    assert "in row e85, column rho_e_tab:" in found


@pytest.mark.slow
def test_hydrocarbons_that_agree_are_checked_against_the_density(brought):
    rows = "{petrol: {u_HC: 0.000599, u_NMHC: 0.000599}}"
    (found,) = brought(f"changes: [{{amend: raw_u_values, rows: {rows}}}]")
    assert "row petrol" in found


@pytest.mark.slow
def test_a_statement_may_name_an_option_that_was_removed(brought):
    assert brought("symbols: {fuel: {options: {remove: cng}}}") == []


@pytest.mark.slow
def test_faults_of_numbering_show_in_one_run(brought):
    absent, foreign, twice = brought(
        "numbering: {viscosty: {eq: 200}, esc_modes: {table: 9}, viscosity: {eq: 90*}}"
    )
    assert "Did you mean viscosity?" in absent
    assert "`esc_modes`, which is not a rule's id" in foreign
    assert "viscosity: eq. 90 is also the number of reynolds_number" in twice


@pytest.mark.slow
@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("(99 / p_s) * (T_a / 298)^0.7", None),
        ("(T_a / 298)^0.75 * 99 / p_s", None),
        ("(99 / p_s) * (T_a * 298)^0.7", "dimension"),
        ("(298 / p_s) * (T_a / 99)^0.7", "dimension"),
    ],
)
def test_a_bare_number_takes_the_unit_that_it_had(brought, formula, fault):
    found = brought(f"changes: [{{amend: atmosphere_natural, expr: {formula}}}]")
    of_units = [each for each in found if each.startswith("[units]")]
    assert [fault in each for each in of_units] == ([True] if fault else [])


def test_a_limit_behind_another_is_found(brought):
    strict = "{id: strict, method: new, when: {cycle: WHSC}, defines: L_NOx, value: 0.2}"
    found = brought(f"changes: [add: {strict}]")
    assert any(each.startswith("[overlap] strict: this L_NOx does not apply") for each in found)
