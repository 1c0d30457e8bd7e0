title: The off-cycle laboratory test
annex: Annex 10
include: 7.1-control-area.yaml

sets:
  by_cell: [CO, HC, NOx]
  axis: {n: {of: speed, unit: 1/min}, M: {of: torque, unit: N m}}

procedures:
  - when: {cycle: WNTE}
    results: [n_30, n_hi, n_grid, cell_tested, "e_{by_cell}_cell", "e_{limited}_final", "e_{limited}_rounded"]
    run_results: [f_a, W_act, W_ref, "m_{pollutant}", "e_{pollutant}", m_fuel, e_fuel]

plots:
  - {title: The test points, when: {cycle: WNTE}, style: dots, x: n_point, y: M_point, bound_x: n_area_low}

symbols:
  "{axis}_entry": {meaning: "{axis.of} of the WHSC's mode 9, from which the test starts", unit: "{axis.unit}"}
  "{axis}_held": {meaning: "set {axis.of} in the middle of each point's steady time", unit: "{axis.unit}"}
  cell_tested: {meaning: "the cells, in the order of testing"}
  cell_i: {meaning: which of the three cells each sample belongs to}
  "m_{by_cell}_cell": {meaning: "{by_cell} emitted in each cell", unit: g, shape: series}
  W_cell: {meaning: work in each cell, unit: kWh, shape: series}
  "e_{by_cell}_cell": {meaning: "specific emission of {by_cell} in each cell", unit: g/kWh, shape: series}

rules:
  #: R49 Annex 10, 5.2.2
  - id: wnte_limits
    title: Not-to-exceed limits
    at: {paragraph: 5.2.2*}
    method: WNTE
    if_given: cycle
    by: cycle
    when: {cycle: WNTE}
    columns: [
      "L_CO [mg/kWh]", "L_HC [mg/kWh]", L_NMHC, L_CH4, "L_NOx [mg/kWh]", L_NH3, "L_PM [mg/kWh]", L_PN]
    decimals: {L_CO: L_CO_places, L_HC: L_HC_places, L_NOx: L_NOx_places, L_PM: L_PM_places}
    rows:
      WNTE: [2000, 220, "-", "-", 600, "-", 16, "-"]
    seen_in: r49/07/s4

  #: R49 Annex 10, 7
  - id: no_wnte_for_positive_ignition
    title: No laboratory test with positive ignition
    at: {paragraph: 7*}
    text: An engine with positive ignition is not tested off-cycle in the laboratory.
    when: {ignition: positive}
    rules_out: wnte_limits
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.5.6
  - id: wnte_provision
    title: The off-cycle results are calculated by Annex 4, without factors for regeneration or deterioration
    at: {paragraph: 7.5.6*}
    text: >-
      The test is measured and calculated by Annex 4. This annex names no factor for regeneration or
      deterioration, so none is applied.
    when: {cycle: WNTE}
    rules_out: [deterioration_multiplied, deterioration_added, no_deterioration, reference_speed, reference_torque]
    evidence: derived

  #: R49 Annex 10, 6, eq. 5
  - id: wnte_ambient
    title: The ambient pressure and temperature are in the range where the off-cycle limits apply
    at: {paragraph: 6*, eq: 5*}
    require: p_b >= 82.5 and T_a <= T_a_max
    when: {cycle: WNTE}
    if_given: cycle
    needed_for: validity
    asks_for: the ambient pressure and temperature during the off-cycle test
    seen_in: r49/07/s4

  #: R49 Annex 10, 6
  - id: wnte_coolant
    title: The coolant is above 343 K in the off-cycle test
    at: {paragraph: 6*}
    require: T_coolant > 343
    when: {cycle: WNTE}
    if_given: cycle
    needed_for: validity
    asks_for: the coolant's temperature during the off-cycle test
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.5.1
  - id: wnte_preconditioning
    title: Before the off-cycle test, the engine runs at mode 9 for three minutes
    at: {paragraph: 7.5.1*}
    require: t_mode_9 >= 3
    when: {cycle: WNTE}
    if_given: cycle
    needed_for: validity
    asks_for: the length of the preconditioning before the off-cycle test
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.5.1
  - id: wnte_entry
    title: The test starts from mode 9 of the WHSC
    at: {paragraph: 7.5.1*}
    nature: internal
    defines: "{axis}_entry"
    from: {all: cycle is WHSC}
    expr: at({axis}_due, at(running_sum(t_mode), 9) / 1[s])
    evidence: derived

  #: R49 Annex 10, 7.5.3
  - id: wnte_length
    title: The off-cycle test lasts 30 minutes
    at: {paragraph: 7.5.3*}
    method: WNTE
    defines: t_nominal
    if_given: cycle
    when: {cycle: WNTE}
    value: 1800
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.5.3
  - id: wnte_times
    title: Each second of the off-cycle test
    at: {paragraph: 7.5.3*}
    nature: internal
    defines: t_ref
    method: WNTE
    if_given: cycle
    when: {cycle: WNTE}
    expr: steps(1[s], t_nominal, 1[s])
    evidence: derived

  #: R49 Annex 10, 7.5.2
  - id: wnte_reference
    title: Two minutes at each point, of which the first 20 s are a ramp
    at: {paragraph: 7.5.2*}
    method: WNTE
    defines: "{axis}_ref"
    if_given: cycle
    when: {cycle: WNTE}
    expr: >-
      ramp(t_ref, 120[s] + 0[s] * index({axis}_point), {axis}_point, 20[s])
      + max(1 - t_ref / 20[s], 0) * ({axis}_entry - first({axis}_point))
    guards:
      - {check: "count({axis}_point) == 15", message: the off-cycle test has 15 test points; give a speed and a torque for each, nature: law}
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.5.4
  - id: wnte_no_omissions
    title: The off-cycle test has no idle points and no motoring points
    at: {paragraph: 7.5.4*}
    nature: internal
    method: WNTE
    if_given: cycle
    when: {cycle: WNTE}
    columns: [zero_speed, zero_torque, negative_torque]
    rows: {any: [0, 0, 0]}
    evidence: derived

  #: regcalc's own step, for R49 Annex 10, 7.5.2
  - id: wnte_held_points
    title: Recorded set speed and torque at each test point
    at: {paragraph: 7.5.2*}
    nature: internal
    defines: "{axis}_held"
    if_given: "{axis}_ref"
    expr: interp(max(last(t_ref) - 1800[s] + steps(70[s], 1800[s], 120[s]), first(t_ref)), t_ref, {axis}_ref)
    evidence: derived

  #: regcalc's own step, for R49 Annex 10, 7.5.2
  - id: wnte_points_recorded
    title: The test points, from recorded set points
    at: {paragraph: 7.5.2*}
    nature: internal
    defines: "{axis}_point"
    if_given: "{axis}_ref"
    when: {cycle: WNTE}
    expr: "{axis}_held"
    evidence: derived

  #: regcalc's own step, for R49 Annex 10, 7.4.2
  - id: cells_tested
    title: The cell of each set of five points
    at: {paragraph: 7.4.2*}
    nature: internal
    defines: cell_tested
    expr: at(cell_point, steps(1, count(cell_point), 5))
    evidence: derived

  #: R49 Annex 10, 7.4.1
  - id: wnte_points_in_area
    title: Every point is in the control area
    at: {paragraph: 7.4.1*}
    require: sum(not in_area) == 0
    when: {cycle: WNTE}
    if_given: cycle
    needed_for: validity
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.4.2
  - id: wnte_points_in_cells
    title: Five points in each of three cells, one cell after another
    at: {paragraph: 7.4.2*}
    require: count(cell_point) == 15 and count(sum_by(1, cell_tested)) == 3 and sum(diff(cell_point) != 0) == 2 and max(sum_by(1, cell_point)) == 5
    when: {cycle: WNTE}
    if_given: cycle
    needed_for: validity
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.5.3
  - id: cell_of_sample
    title: Each cell has ten minutes
    at: {paragraph: 7.5.3*}
    defines: cell_i
    expr: 1 + (t > last(t) - 1200[s]) + (t > last(t) - 600[s])
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.4.4
  - id: cell_mass
    title: Mass of a gas in each cell, from the raw exhaust
    at: {paragraph: 7.4.4*}
    nature: internal
    defines: m_{by_cell}_cell
    expr: u_{by_cell} * sum_by(c_{by_cell}h * q_mew * 1 / f, cell_i)
    evidence: derived

  #: regcalc's own step, for R49 Annex 10, 7.4.4
  - id: mass_of_the_cells
    title: Mass of a gas over the off-cycle test, as the sum of its cells
    at: {paragraph: 7.4.4*}
    nature: internal
    defines: m_{by_cell}
    method: WNTE, given by cell
    if_given: "m_{by_cell}_cell"
    when: {cycle: WNTE}
    expr: sum(m_{by_cell}_cell)
    evidence: derived

  #: regcalc's own step, for R49 Annex 10, 7.4.4
  - id: cell_work
    title: Work in each cell
    at: {paragraph: 7.4.4*}
    nature: internal
    defines: W_cell
    expr: sum_by(max(P, 0) / f, cell_i) / 3600[s/h]
    evidence: derived

  #: R49 Annex 10, 7.4.4
  - id: cell_emission
    title: Specific emission of a gas in each cell
    at: {paragraph: 7.4.4*}
    defines: e_{by_cell}_cell
    expr: m_{by_cell}_cell / W_cell
    evidence: derived

  #: R49 Annex 10, 7.4.4
  - id: worst_cell
    title: A gas must be within its limit in every cell
    at: {paragraph: 7.4.4*}
    method: WNTE
    defines: e_{by_cell}_final
    if_given: cycle
    when: {cycle: WNTE}
    expr: max(e_{by_cell}_cell)
    guards:
      - {check: "count(e_{by_cell}_cell) == 3", message: the off-cycle test has three cells of ten minutes; give a result for each, nature: law}
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.4.5
  - id: wnte_particulates
    title: Particulates are judged over the whole test
    at: {paragraph: 7.4.5*}
    method: WNTE
    defines: e_PM_final
    if_given: cycle
    when: {cycle: WNTE}
    expr: e_PM
    seen_in: r49/07/s4
