title: Quench of the NOx analyser, and its sample dryer

symbols:
  NOx_basis: {meaning: how the NOx analyser takes its sample, options: [dry, wet]}
  E_CO2: {meaning: quench by CO2, unit: "%", plausible: [-5, 10]}
  E_H2O: {meaning: quench by water, unit: "%", plausible: [-5, 10]}
  c_quench_A: {meaning: "CO2 quench: undiluted CO2", unit: "%", ratio: amount, typical: 12}
  c_quench_B: {meaning: "CO2 quench: diluted CO2", unit: "%", ratio: amount, typical: 6}
  c_quench_C: {meaning: "CO2 quench: diluted NO", unit: ppm, ratio: amount, typical: 398}
  c_quench_D: {meaning: "CO2 quench: undiluted NO", unit: ppm, ratio: amount, typical: 800}
  c_FS_quench: {meaning: full scale of the NOx analyser in the quench checks, unit: ppm, ratio: amount}
  c_water_D: {meaning: "water quench: undiluted NO", unit: ppm, ratio: amount, typical: 800}
  c_water_A: {meaning: "water quench: most CO2 expected in the exhaust", unit: "%", ratio: amount, typical: 10.75}
  p_water_G: {meaning: "water quench: saturation vapour pressure at the bubbler's temperature", unit: kPa, typical: 3}
  c_water_De: {meaning: "water quench: expected diluted NO", unit: ppm, ratio: amount, measured: true, typical: 776}
  c_water_C: {meaning: "water quench: measured diluted NO", unit: ppm, ratio: amount, typical: 774}
  c_water_Hm: {meaning: "water quench: most water vapour expected in a test", unit: "%", ratio: amount, measured: true, typical: 10}
  c_water_H: {meaning: "water quench: water vapour in the check", unit: "%", ratio: amount, measured: true, typical: 3}
  E_NDUV: {meaning: interference of HC and water with an NDUV analyser, unit: ppm, ratio: amount}
  c_NDUV_NOx: {meaning: "NDUV check: mean NOx by the NDUV analyser", unit: ppm, ratio: amount, typical: 403}
  c_NDUV_CLD: {meaning: "NDUV check: mean NOx by the CLD", unit: ppm, ratio: amount, typical: 400}
  c_NDUV_HC: {meaning: "NDUV check: mean HC", unit: ppm, ratio: carbon, typical: 40}
  c_NDUV_HC_expected: {meaning: "NDUV check: most HC expected in a test", unit: ppm, ratio: carbon, typical: 60}
  c_NDUV_NOx_expected: {meaning: "NDUV check: NOx expected in a test", unit: ppm, ratio: amount}
  H_dryer: {meaning: water per dry air after the sample dryer, unit: g/kg, measured: true, plausible: [0, 40]}
  c_dryer_NO2_in: {meaning: "NO2 that enters the sample dryer, at the most that a test has", unit: ppm, ratio: amount}
  c_dryer_NO2_out: {meaning: NO2 that is measured behind the sample dryer, unit: ppm, ratio: amount}

rules:
  #: R49 Annex 4, 9.3.9.2.1, eq. 77 | GTR 4, 9.3.9.2*
  - id: co2_quench
    title: Quench by CO2
    defines: E_CO2
    expr: (1 - (c_quench_C * c_quench_A) / (c_quench_D * c_quench_A - c_quench_D * c_quench_B)) * 100
    evidence: inferred

  #: R49 Annex 4, 9.3.9.2.2, eq. 78 | GTR 4, 9.3.9*
  - id: bubbler_water
    title: Water vapour in the bubbled span gas
    defines: c_water_H
    expr: 100 * (p_water_G / p_b)
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.9.2.2, eq. 79 | GTR 4, 9.3.9*
  - id: bubbled_span_gas
    title: NO expected in the bubbled span gas
    defines: c_water_De
    expr: c_water_D * (1 - c_water_H / 100)
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.9.2.2, eq. 80 | GTR 4, 9.3.9*
  - id: exhaust_water
    title: Most water vapour expected in the exhaust
    defines: c_water_Hm
    expr: alpha / 2 * c_water_A
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.9.2.2, eq. 81 | GTR 4, 9.3.9.2*
  - id: water_quench
    title: Quench by water
    defines: E_H2O
    method: water check
    if_given: [c_water_C, c_water_D, c_water_De, c_water_H, c_water_Hm, c_water_A, p_water_G]
    expr: 100 * (c_water_De - c_water_C) / c_water_De * c_water_Hm / c_water_H
    seen_in: r49/07/s4

  # These two are not constants of the text, so a given E_H2O may differ from them.
  #: regcalc's own step, for R49 Annex 4, 9.3.9.2.2 | GTR 4, 9.3.9*
  - id: no_water_quench_on_dry_readings
    title: Dry readings need no water check
    nature: internal
    defines: E_H2O
    method: dry readings
    when: {NOx_basis: dry}
    if_given: [c_NOxd, c_NOxed]
    assumes: NOx is given dry, so its analyser is taken to need no water check.
    expr: 0[%]
    evidence: derived

  #: R49 Annex 4, 9.3.9.2.2 | GTR 4, 9.3.9*
  - id: no_water_quench
    title: A dry analyser needs no water check
    defines: E_H2O
    method: dry analyser
    when: {NOx_basis: dry}
    assumes: NOx is taken to be measured dry, which needs no water check; set `NOx_basis`.
    must_be_stated: true
    expr: 0[%]
    evidence: derived

  #: R49 Annex 4, 9.3.9.2.3 | GTR 4, 9.3.9*
  - id: quench_of_full_scale
    title: Quench by CO2 and water is at most 2 % of full scale
    defines: quench
    method: of full scale
    if_given: c_FS_quench
    require: (E_CO2 + E_H2O) * c_quench_D / c_FS_quench <= 2
    guards:
      - check: 0.8 * c_FS_quench <= c_quench_D <= c_FS_quench
        message: the NO span gas must be at 80 to 100 % of full scale
        nature: law
    note: >-
      The quench checks give percentages of the reading. They are converted to percentages of full
      scale at the concentration of the undiluted span gas.
    evidence: derived

  #: R49 Annex 4, 9.3.9.2.3 | GTR 4, 9.3.9.2*
  - id: quench
    title: Quench by CO2 and water is at most 2 % together
    method: of the reading
    require: E_CO2 + E_H2O <= 2
    note: The text's 2 % is of full scale. Without c_FS_quench it is taken of the reading, which is stricter.
    evidence: inferred

  #: R49 Annex 4, 9.3.9.3.1, eq. 82 | GTR 4, 9.3.9*
  - id: nduv_interference
    title: Interference of HC and water with an NDUV analyser
    defines: E_NDUV
    expr: (c_NDUV_NOx - c_NDUV_CLD) * (c_NDUV_HC_expected / c_NDUV_HC)
    evidence: derived

  #: R49 Annex 4, 9.3.9.3.2 | GTR 4, 9.3.9*
  - id: nduv_quench
    title: Interference with an NDUV analyser is at most 2 % of the expected NOx
    if_given: [E_NDUV, c_NDUV_NOx, c_NDUV_CLD, c_NDUV_HC, c_NDUV_HC_expected, c_NDUV_NOx_expected]
    require: abs(E_NDUV) <= 0.02 * c_NDUV_NOx_expected
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 4, 9.3.9.4.1 | GTR 4, 9.3.9.4.1
  - id: dryer_humidity
    title: Humidity after a thermal sample dryer
    nature: internal
    serves: dryer
    defines: H_dryer
    expr: 622.0[g/kg] * p_dryer / (p_b - p_dryer)
    evidence: derived

  #: R49 Annex 4, 9.3.9.4.1 | GTR 4, 9.3.9.4.1
  - id: dryer
    title: The sample dryer leaves at most 5 g of water per kg
    require: H_dryer <= 5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.9.4.2 | GTR 4, 9.3.9*
  - id: dryer_penetration
    title: The sample dryer lets at least 95 % of the NO2 through
    if_given: [c_dryer_NO2_in, c_dryer_NO2_out]
    require: c_dryer_NO2_out >= 0.95 * c_dryer_NO2_in
    seen_in: r49/07/s4
