title: The off-cycle control area and its grid
annex: Annex 10

sets:
  located: {grid: {at: each vertical line of the grid}, point: {at: each test point}}

symbols:
  n_30: {meaning: speed below which the WHTC spends 30 per cent of its time, unit: 1/min, shape: single}
  n_30_declared: {meaning: n_30 as the manufacturer declares it for the engine family, unit: 1/min, shape: single}
  n_hi_declared: {meaning: n_hi as the manufacturer declares it for the engine family, unit: 1/min, shape: single}
  family_speeds_fit: {meaning: whether the measured n_30 and n_hi are both within 3 per cent of the declared ones, unit: flag}
  n_area_low: {meaning: lowest speed of the control area, unit: 1/min, shape: single}
  n_area_high: {meaning: highest speed of the control area, unit: 1/min, shape: single}
  n_rated: {meaning: rated speed, unit: 1/min, shape: single, plausible: [800, 7000]}
  n_point: {meaning: "speed of each test point, in the order of testing", unit: 1/min, shape: series, measured: true}
  M_point: {meaning: "torque of each test point, in the order of testing", unit: N m, shape: series, measured: true}
  "M_low_{located}": {meaning: "least torque of the control area at {located.at}", unit: N m}
  "M_high_{located}": {meaning: "full-load torque at {located.at}", unit: N m}
  in_area: {meaning: whether each test point is in the control area, unit: flag}
  bands: {meaning: number of speed bands in the grid}
  n_grid: {meaning: "speeds of the grid's vertical lines, from edge to edge", unit: 1/min}
  M_grid_1: {meaning: torque at one third of each vertical line, unit: N m}
  M_grid_2: {meaning: torque at two thirds of each vertical line, unit: N m}
  cell_point: {meaning: "cell of each test point, counted upwards and then to the right"}

rules:
  #: R49 Annex 10, 7.1.1
  - id: area_low_speed
    title: The 30th percentile of the WHTC's speeds, with idle
    at: {paragraph: 7.1.1*}
    defines: n_30
    from: {all: cycle is WHTC}
    expr: percentile(n_due, 30)
    given_within: 3 %
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.1.4
  - id: family_speeds_check
    title: The measured speeds of the control area are within 3 per cent of the declared ones
    at: {paragraph: 7.1.4*}
    defines: family_speeds_fit
    expr: abs(n_30 - n_30_declared) <= 0.03 * n_30_declared and abs(n_hi - n_hi_declared) <= 0.03 * n_hi_declared
    guards:
      - check: family_speeds_fit
        message: a measured speed is over 3 % from the declared one, so both measured speeds are used
        warn: true
        nature: law
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.1.4
  - id: family_speeds
    title: The declared speeds bound the control area if both fit, and otherwise the measured ones do
    at: {paragraph: 7.1.4*}
    method: declared for the family
    if_given: [n_30_declared, n_hi_declared]
    columns: [n_area_low, n_area_high]
    rows:
      any: ["if(family_speeds_fit, n_30_declared, n_30)", "if(family_speeds_fit, n_hi_declared, n_hi)"]
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.1.1
  - id: area_speeds
    title: The control area runs from n_30 to n_hi
    at: {paragraph: 7.1.1*}
    method: measured
    columns: [n_area_low, n_area_high]
    rows: {any: [n_30, n_hi]}
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.1.2
  - id: area_floor
    title: The control area starts at 30 per cent of the maximum torque and of the maximum power
    at: {paragraph: 7.1.2*}
    defines: M_low_{located}
    expr: max(0.30 * M_map_max, 0.30 * (60000 * P_max) / (2 * pi * n_{located}))
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.1
  - id: area_ceiling
    title: The full-load curve is the upper edge of the control area
    at: {paragraph: 7.1*}
    nature: internal
    defines: M_high_{located}
    expr: interp(min(max(n_{located}, min(n_map)), max(n_map)), n_map, M_map)
    evidence: derived

  #: R49 Annex 10, 7.1
  - id: in_control_area
    title: The control area
    at: {paragraph: 7.1*}
    defines: in_area
    expr: n_area_low <= n_point <= n_area_high and M_low_point <= M_point <= M_high_point
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.4.1
  - id: rated_speed
    title: The rated speed
    at: {paragraph: 7.4.1*}
    nature: internal
    defines: n_rated
    assumes: The rated speed is taken to be that of the maximum power; give n_rated.
    expr: n_Pmax
    evidence: derived

  #: R49 Annex 10, 7.4.1
  - id: grid_bands
    title: The grid has nine cells below a rated speed of 3,000 1/min, and twelve from there on
    at: {paragraph: 7.4.1*}
    defines: bands
    expr: if(n_rated < 3000[1/min], 3, 4)
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.4.1
  - id: grid_speeds
    title: The vertical lines of the grid are equally far apart
    at: {paragraph: 7.4.1*}
    defines: n_grid
    expr: n_area_low + (n_area_high - n_area_low) * steps(0, bands, 1) / bands
    seen_in: r49/07/s4

  #: R49 Annex 10, 7.4.1
  - id: grid_torques
    title: Each vertical line of the grid is cut into thirds
    at: {paragraph: 7.4.1*}
    columns: [M_grid_1, M_grid_2]
    rows:
      any: [M_low_grid + (M_high_grid - M_low_grid) / 3, M_low_grid + 2 * (M_high_grid - M_low_grid) / 3]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 10, 7.4.1
  - id: grid_cell
    title: The grid cell in which a test point lies
    at: {paragraph: 7.4.1*}
    nature: internal
    defines: cell_point
    expr: >-
      3 * (min(max(first_reaching(n_point, n_grid), 2), count(n_grid)) - 2) + 1
      + (M_point > interp(min(max(n_point, first(n_grid)), last(n_grid)), n_grid, M_grid_1))
      + (M_point > interp(min(max(n_point, first(n_grid)), last(n_grid)), n_grid, M_grid_2))
    note: The lines run straight from one vertical line to the next. A point on a line is in the lower or the left cell.
    evidence: derived
