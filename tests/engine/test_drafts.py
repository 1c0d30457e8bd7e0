"""A draft need state only what it changes."""

import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.api import open_version
from tests.support.editable import Editable, notice, statuses, verdict
from tests.support.paths import TOY
from tests.support.tiers import slow_except

ETC = """values: {cycle: ETC, stage: B2, fuel: b100, ignition: compression, regeneration: none,
  deterioration: none, e_CO: 1, e_NMHC: 0.1, e_NOx: 1.5, e_PM: 0.5}
declared: {etc_validation: A synthetic report, drift_4a: A synthetic report}"""


def fuel(name, u_nox):
    return f"""symbols: {{fuel: {{options: {{add: {name}}}}}}}
changes:
  - {{amend: raw_u_values, rows: {{{name}: [1.29, {u_nox}, 1, 1, 1, 1, 1, 1]}}}}
  - {{amend: dilution_factor, when: {{fuel: {{add: {name}}}}}}}"""


def value(version, target, **values):
    return regcalc.version(version).evaluate(target, values=values)[target].value


def test_two_fuels_stack(drafted):
    both = drafted(fuel("b100", 0.0015), fuel("dme", 0.0017))
    assert [value(both, "u_NOx", fuel=f) for f in ("b100", "dme")] == [0.0015, 0.0017]
    assert value(both, "D", fuel="b100", F_S=13, c_CO2e=1, c_HCe=0, c_COe=0) == 13


@pytest.mark.parametrize(
    ("row", "outcome"), [(None, "incomplete"), ("[0.03]", "failed"), ("['-']", "passed")]
)
def test_a_new_fuel_does_not_lose_its_limit_in_silence(drafted, write, row, outcome):
    rows = f"changes: [{{amend: limits_particulates, rows: {{'ETC, B2, any, b100': {row}}}}}]"
    drafts = [fuel("b100", 0.0015), rows] if row else [fuel("b100", 0.0015)]
    version = drafted(*drafts, on="r49/05")
    found = regcalc.run(write("test.yaml", ETC), version=version)
    assert found.outcome == outcome
    assert ("L_PM is not known" in notice(found, "not-calculable")) == (row is None)


def test_a_gas_engine_has_no_particulate_limit_in_row_b2(write):
    test = write("test.yaml", ETC.replace("b100", "lpg"))
    assert regcalc.run(test, version="r49/05").outcome == "passed"


def test_a_new_pollutant_goes_from_its_reading_to_its_verdict(drafted, tmp_path):
    version = drafted("""sets: {species: {add: N2O}}
changes:
  - add: {id: n2o_u, defines: u_N2O, value: 0.0015}
  - add: {id: n2o_limit, columns: ["L_N2O [mg/kWh]"], decimals: {L_N2O: L_N2O_places},
          rows: {any: [200]}}
""")
    given = {"c_N2Ow": [10, 30], "q_mew": [0.1, 0.2], "f": 1, "W_act": 0.05}
    assert value(version, "e_N2O", **given) == pytest.approx(0.0015 * 7 / 0.05)
    test = Editable("whsc", tmp_path)
    test.values |= {"m_N2O": 9, "DF_N2O": 1}
    assert statuses(test.run(version=version))["limit_N2O"] == "fail"


def test_a_removed_option_takes_its_rows_and_rules_along(drafted):
    text = open_version(drafted("symbols: {fuel: {options: {remove: [cng, e85]}}}", on="r49/05"))
    assert {"cng", "e85"}.isdisjoint(text.rules["raw_u_values"].spec.rows)
    assert "ETC, B1|B2, any, diesel|ed95|petrol" in text.rules["limits_particulates"].spec.rows
    assert {"dilution_factor_gas", "limits_methane"} <= text.removed.keys()


def test_a_removed_member_takes_its_columns_along(drafted, tmp_path):
    test = Editable("whsc", tmp_path)
    del test.values["e_NH3"]
    found = test.run(version=drafted("sets: {limited: {remove: NH3}}"))
    assert (found.outcome, "limit_NH3" in statuses(found)) == ("passed", False)


@pytest.mark.parametrize(
    ("rows", "speeds"),
    [
        ("rows: {1a: [99, 0, 30]}, before: 2", [0, 99, 55, 55]),
        ("rows: {2: []}", [0, 55, 55, 35]),
        ("rows: {2: {n_mode: 60}}", [0, 60, 55, 55]),
        ("rows: {5: {M_mode: 100}}, before: 1", [35, 0, 55, 55]),
    ],
)
def test_rows_and_cells(drafted, rows, speeds):
    version = drafted(f"changes: [{{amend: whsc_modes, {rows}}}]")
    assert list(value(version, "n_mode", cycle="WHSC")[:4]) == speeds


def test_one_key_of_a_symbol_or_a_numbering(drafted):
    text = open_version(
        drafted("""symbols: {H_a: {meaning: wetness},
  c_CO2d: {plausible: [0, 9]}, p_b: {plausible: }}
numbering: {ssv_flow: {eq: 54a}}""")
    )
    symbols = text.symbols
    assert (symbols["H_a"].hint, symbols["H_a"].plausible) == ("wetness [g/kg]", (0.1, 40))
    assert (symbols["c_CO2d"].unit, symbols["c_CO2d"].plausible) == ("%", (0, 9))
    assert (symbols["c_COd"].plausible, symbols["p_b"].plausible) == ((-200, 100000), None)
    assert text.rules["ssv_flow"].location == "Annex 4, para. 8.5.1.4, eq. 54a"


def test_a_procedure_is_amended_by_its_when(drafted, tmp_path):
    version = drafted("procedures: [{when: {cycle: WHTC}, stated: {add: governor}}]")
    assert Editable("whsc", tmp_path).run(version=version).outcome == "passed"
    found = Editable("whtc", tmp_path).run(version=version)
    assert (found.outcome, "e_NOx" in found) == ("incomplete", True)


@pytest.mark.slow
@pytest.mark.parametrize("when", ["fuel: diesel", "cycle: [WHTC, WHSC]", "cycle: WHSC"])
def test_a_procedure_for_fewer_tests_keeps_what_a_pass_needs(drafted, tmp_path, when):
    version = drafted(f"procedures: [{{when: {{{when}}}, run_results: {{add: D}}}}]")
    whtc, whsc = Editable("whtc", tmp_path), Editable("whsc", tmp_path)
    assert {"D", "W_act"} <= whsc.run(version=version).runs["whsc"].keys()
    assert whtc.run(version=version)["e_NOx"].value == whtc.run()["e_NOx"].value
    del whtc.runs["cold"], whsc.values["deterioration"]
    assert {test.run(version=version).outcome for test in (whtc, whsc)} == {"incomplete"}


def test_a_tables_when_narrows_its_rows(drafted):
    narrow = "changes:\n- {amend: euro_vi_limits, when: {cycle: WHTC}}"
    other = "\n- add: {id: steady, when: {cycle: WHSC}, columns: [L_NOx], rows: {any: [0.2]}}"
    assert value(drafted(narrow + other), "L_NOx", cycle="WHSC", ignition="compression") == 0.2
    assert value(drafted(narrow), "L_NOx", cycle="WHTC", ignition="compression") == 0.46
    with pytest.raises(RegcalcError, match="gives none"):
        value(drafted(narrow), "L_NOx", cycle="WHSC", ignition="compression")


@pytest.mark.parametrize(
    ("keys", "shown", "margin"),
    [
        ("require: m >= L_m", "≥ 8000", -25),
        ("require: L_m <= m", "≥ 8000", -25),
        ("require: L_m >= m", "8000", 25),
        ("require: m <= 1.5 * L_m", "12000", 50),
        ("takes: {m: g, L_m: g}", "8000000", 25),
    ],
)
def test_a_limit_is_shown_as_it_is_compared(drafted, write, cli, keys, shown, margin):
    version = drafted(f"changes: [{{amend: limit_m, {keys}}}]", on="tank/01/s0")
    test = write("test.yaml", "values: {shape: square, m: 6000}")
    found = verdict(regcalc.run(test, version=version, rules=TOY), "limit_m")
    assert (found.limit.margin, found.status) == (margin, "pass" if margin > 0 else "fail")
    assert found.limit.unrounded == found.limit.rounded
    assert f"  {shown}  " in cli("run", test, "--version", version, "--rules", TOY).out


def test_an_included_file_brings_its_symbols(drafted, write):
    write("shared.yaml", f"title: Shared\n{fuel('b100', 0.0015)}")
    assert value(drafted("changes: [{include: shared.yaml}]"), "u_NOx", fuel="b100") == 0.0015


@pytest.mark.parametrize(
    ("draft", "message"),
    [
        ("sets: {gas: [N2O]}", r"replaces the whole of `gas`.*`species: \{add: NAME\}`"),
        ("symbols: {fuel: {options: [diesel, b100]}}", "drops cng"),
        ("sets: {species: {add: {CO2: {unit: ppm}}}}", "c_CO2d is in % in every version"),
        ("symbols: {c_CO2d: {unit: ppm}}", "c_CO2d is in % in every version"),
        ("sets: {species: {remove: CO2}}", "still needs c_CO2"),
        ("sets: {species: {remove: N0x}}", "no member of `species` called `N0x`. Did you mean NOx"),
        ("sets: {specie: {add: N2O}}", "Did you mean species"),
        ("sets: {species: {from: gas}}", "taken from itself"),
        ("symbols: {H_aa: {typical: 3}}", "needs a `meaning`. Did you mean H_a"),
        ("symbols: {fuel: {options: {add: b 100}}}", "letters, digits and _"),
        ("symbols: {fuel: {options: {ad: b100}}}", "Did you mean add"),
        ("changes: [{amend: eq:36, when: {fuel: {add: cng}}}]", "applies whatever fuel is"),
        ("changes: [{amend: whsc_modes, rows: {2: {n: 1}}}]", "no column `n`"),
        ("changes: [{amend: whsc_modes, rows: {x: [1, 1, 1]}, before: 14}]", "no row `14`"),
        ("changes: [{amend: euro_vi_limits, rows: {'any, any': [1,1,1,1,1,1,1,1]}}]", "remove one"),
        (
            "changes: [{amend: euro_vi_limits, rows: {'WHTC,positive': {L_CO: 4 g/kWh}}}]",
            "a plain number, in mg/kWh",
        ),
        (
            "changes: [{amend: whsc_modes, when: {cycle: WHSC}, by: cycle, columns: [W_ref],"
            " rows: {WHSC: [1], WHSX: [2]}}]",
            "cycle is never WHSX",
        ),
        ("symbols: {FID_balance: {options: {remove: helium}}}", "FID_balance is never helium"),
    ],
)
def test_a_fault_is_laid_at_the_drafts_door(drafted, draft, message):
    with pytest.raises(RegcalcError, match=rf"(?s)d0\.yaml.*{message}"):
        regcalc.version(drafted(draft))


@pytest.mark.parametrize(
    "version",
    slow_except(["r49/05/s8", "r49/06/s0", "r49/07", "gtr4/a3"], lambda each: each == "r49/07"),
)
def test_every_rule_shown_as_a_draft_changes_nothing(version, write):
    base = regcalc.version(version)
    drafts = [base.show(key, as_draft=True) for key in open_version(base).rules]
    changes = "\n".join(each.partition("changes:\n")[2] for each in drafts)
    again = open_version(
        f"{version}+{write('all.yaml', f'title: All{chr(10)}changes:{chr(10)}{changes}')}"
    )
    assert again.fingerprint == open_version(base).fingerprint


def test_show_yaml_prints_a_draft_to_edit(cli, write):
    shown = cli("show", "tank/01", "mass", "--yaml", "--rules", TOY).out
    draft = write("draft.yaml", shown.replace("rho * V", "2 * rho * V"))
    (change,) = regcalc.diff("tank/01", f"tank/01+{draft}", rules=TOY).changes
    assert (change.id, change.ratio) == ("mass", 2)
    assert "name the rule" in cli("show", "tank/01", "--yaml", "--rules", TOY).err


def test_a_key_of_another_kind_is_set_aside(edited_toy):
    rules = edited_toy("expr: rho * V,", "expr: rho * V, per: run, columns: [m],")
    text = open_version("tank/01", rules)
    assert text.rules["mass"].spec.idle == ["per", "columns"]


def test_show_gives_the_units_that_the_formula_has(drafted):
    draft = drafted("changes: [{amend: mass, gives: g, takes: {V: l}}]", on="tank/01")
    shown = " ".join(regcalc.version(draft, rules=TOY).show("mass").split())
    assert all(part in shown for part in ("m g mass of", "V l volume", "with the draft d0.yaml ("))


def test_a_choice_that_decides_through_another_is_used():
    found = regcalc.version("r49/05").evaluate("k_h_D", cycle="WHTC", H_a=8)
    assert not notice(found, "unused-input")
