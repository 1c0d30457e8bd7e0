title: Conformity factors
annex: Annex 8

symbols:
  HC_measurement:
    meaning: whether a gas engine's hydrocarbons are measured apart on the road, or only in total
    options: [apart, total]
    default: apart
  "L_{limited}_WHTC": {meaning: "limit of {limited} on the WHTC", unit: "{limited.specific}"}
  "e_{on_road}_i": {meaning: "specific emission of {on_road} in each window", unit: "{on_road.specific}"}
  "CF_{on_road}_i_{window}": {meaning: "conformity factor of {on_road} in each {window.of} window"}
  "CF_{on_road}_valid_{window}": {meaning: "conformity factor of {on_road} in each valid {window.of} window"}
  "CF_{on_road}_{window}": {meaning: "conformity factor of {on_road} by {window.of} windows", shape: single}
  "CF_{on_road}_rounded": {meaning: "conformity factor of {on_road}, rounded"}
  "CF_{on_road}_max": {meaning: "greatest conformity factor of {on_road}"}

rules:
  #: regcalc's own step, for R49 Annex 8, A.1.4.2.3
  - id: whtc_limit
    title: The limit on the WHTC
    at: {paragraph: A.1.4.2.3*}
    nature: internal
    defines: L_{limited}_WHTC
    from: {all: cycle is WHTC}
    expr: L_{limited}
    evidence: derived

  #: R49 Annex 8, A.1.1
  - id: trip_limits
    title: The limits that apply on the road
    at: {paragraph: A.1.1*}
    method: on the road
    when: {cycle: PEMS}
    if_given: cycle
    by: [HC_measurement, ignition, fuel]
    columns: [L_CO, L_HC, L_NMHC, L_CH4, L_NOx, L_NH3, L_PM, L_PN]
    rows:
      any, compression, any: [L_CO_WHTC, L_HC_WHTC, L_NMHC_WHTC, L_CH4_WHTC, L_NOx_WHTC, "-", "-", L_PN_WHTC]
      apart, positive, any: [L_CO_WHTC, "-", L_NMHC_WHTC, L_CH4_WHTC, L_NOx_WHTC, "-", "-", L_PN_WHTC]
      total, positive, cng: [L_CO_WHTC, L_CH4_WHTC, "-", "-", L_NOx_WHTC, "-", "-", L_PN_WHTC]
      total, positive, lpg|propane|butane: [L_CO_WHTC, L_NMHC_WHTC, "-", "-", L_NOx_WHTC, "-", "-", L_PN_WHTC]
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.4.2.1
  - id: window_emission
    title: Specific emission of a window
    at: {paragraph: A.1.4.2.1*}
    defines: e_{on_road}_i
    method: reference or standard fuel
    expr: m_{on_road}_i / W_window
    seen_in: r49/07/s0

  #: R49 Annex 8, A.1.4.2.3
  - id: work_factor
    title: Conformity factor of a work window
    at: {paragraph: A.1.4.2.3*}
    defines: CF_{on_road}_i
    expr: e_{on_road}_i / L_{on_road}
    seen_in: r49/07/s0

  #: R49 Annex 8, A.1.4.3.2
  - id: co2_factor
    title: Conformity factor of a CO2 window
    at: {paragraph: A.1.4.3.2*}
    defines: CF_{on_road}_i_CO2
    expr: (m_{on_road}_i_CO2 / m_CO2_window) / ((L_{on_road} * W_ref) / m_CO2_ref)
    note: The text calls the two ratios CF_I and CF_C, and the limit times the work m_L.
    seen_in: r49/07/s0

  #: regcalc's own step, for R49 Annex 8, A.1.4.2.3
  - id: valid_factors
    title: Conformity factors of the valid windows
    at: {paragraph: A.1.4.2.3*}
    nature: internal
    defines: CF_{on_road}_valid_{window}
    expr: select(CF_{on_road}_i_{window}, valid_{window})
    guards:
      - check: mean(valid_{window}) >= 0.5
        message: fewer than half of the {window.of} windows are valid, so the trip is void
        warn: true
        nature: law
    evidence: derived

  #: R49 Annex 8, 6.3
  #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
  - id: conformity_factor
    title: Conformity factor, as the 90th percentile of the valid windows
    at: {paragraph: 6.3*}
    defines: CF_{on_road}_{window}
    expr: percentile(CF_{on_road}_valid_{window}, 90)
    note: The text names no interpolation. Here it is straight between the ranks.
    evidence: inferred

  #: R49 Annex 8, A.1.3
  - id: factor_rounding
    title: The conformity factor is rounded once, to one decimal place more than its maximum
    at: {paragraph: A.1.3*}
    defines: CF_{on_road}_rounded
    expr: round(CF_{on_road}, 3)
    evidence: derived

  #: R49 Annex 8, 6.3, Table 2
  - id: greatest_factors
    title: Maximum allowed conformity factors
    at: {paragraph: 6.3*, table: 2*}
    columns: [CF_CO_max, CF_HC_max, CF_NMHC_max, CF_CH4_max, CF_NOx_max]
    rows: {any: [1.50, 1.50, 1.50, 1.50, 1.50]}
    seen_in: [r49/07/s0, r49/07/s4]

  #: R49 Annex 8, 6.3
  - id: factor_limit
    title: The conformity factor is within its maximum
    at: {paragraph: 6.3*}
    defines: limit_CF_{on_road}
    when: {cycle: PEMS}
    require: CF_{on_road}_rounded <= CF_{on_road}_max
    limit: CF_{on_road}_max
    unrounded: CF_{on_road}
    only_with: L_{on_road}
    seen_in: r49/07/s4
