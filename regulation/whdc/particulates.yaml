title: Particulate mass

sets:
  weighing:
    _: {at: ""}
    tare: {at: at the tare weighing}
    gross: {at: at the gross weighing}

symbols:
  filter:
    meaning: "the filter: coated glass fibre, a membrane, or a membrane with a support ring"
    options: [glass_fibre, membrane, membrane_with_ring]
    typical: glass_fibre
  "m_uncor_{weighing}": {meaning: "filter mass as the balance shows it {weighing.at}", unit: mg, typical: 90}
  "m_f_{weighing}": {meaning: "filter mass corrected for buoyancy {weighing.at}", unit: mg}
  "rho_a_{weighing}": {meaning: "density of the air in the weighing room {weighing.at}", unit: kg/m^3, plausible: [0.7, 1.4]}
  "p_b_{weighing}": {meaning: "air pressure {weighing.at}", unit: kPa, for: {weighing: [tare, gross]}, plausible: [60, 115], typical: 100}
  "T_a_{weighing}": {meaning: "air temperature {weighing.at}", unit: K, for: {weighing: [tare, gross]}, plausible: [280, 310], typical: 295}
  rho_w: {meaning: density of the balance's calibration weight, unit: kg/m^3}
  rho_f: {meaning: density of the filter, unit: kg/m^3}
  m_p: {meaning: particulates collected, unit: mg, measured: true, plausible: [-0.1, 50], typical: 0.12}
  r_s: {meaning: mean sampling ratio}
  m_se: {meaning: raw exhaust sampled in a run, unit: kg, typical: 0.25}
  m_ew: {meaning: raw exhaust in a run, unit: kg, typical: 375}
  m_sep: {meaning: diluted exhaust through the filter, unit: kg, measured: true, typical: 1.5}
  m_sed: {meaning: diluted exhaust through the tunnel, unit: kg, typical: 1.5}
  m_edf: {meaning: equivalent diluted exhaust in a run, unit: kg}
  q_medf: {meaning: equivalent diluted exhaust flow, unit: kg/s}
  r_d: {meaning: dilution ratio, plausible: [1, 500]}
  q_mdew: {meaning: diluted exhaust flow in the partial-flow system, unit: kg/s, typical: 0.0012}
  q_mdw: {meaning: diluent flow in the partial-flow system, unit: kg/s, typical: 0.001}
  m_set: {meaning: double-diluted exhaust through the filter, unit: kg, typical: 2.5}
  m_ssd: {meaning: secondary diluent, unit: kg, typical: 1}
  m_b: {meaning: particulates collected from the diluent, unit: mg, typical: 0.01}
  m_sd: {meaning: diluent through the background filter, unit: kg, typical: 1.4}

rules:
  - id: buoyancy
    title: Buoyancy correction
    defines: m_f_{weighing}
    expr: m_uncor_{weighing} * (1 - rho_a_{weighing} / rho_w) / (1 - rho_a_{weighing} / rho_f)
    evidence: derived
    physics:
      - that: m_f - m_f / rho_f * rho_a == m_uncor - m_uncor / rho_w * rho_a
        because: filter and weight balance, each less the air that it displaces
    examples:
      - given: {m_uncor: 90, rho_a: 1.164, rho_f: 2300}
        result: 90.0324693
        within: 0.00001
        source: regression value
      - given: {m_uncor: 91.7, p_b: 100, T_a: 295, filter: glass_fibre}
        result: 91.7334
        source: UN R49, 07 series, Annex 4, A.5.4

  - id: weight_density
    title: Density of a steel calibration weight
    defines: rho_w
    value: 8000
    seen_in: r49/07/s4
    examples:
      - result: 8000
        source: the conventional density of weights

  - id: filter_density
    title: Densities of filters
    by: filter
    columns: [rho_f]
    rows:
      glass_fibre: [2300]
      membrane: [2144]
      membrane_with_ring: [920]
    seen_in: r49/07/s4
    examples:
      - given: {filter: membrane}
        result: 2144
        source: UN R49, 07 series, Annex 4, para. 8.3

  - id: weighing_air_density
    title: Density of the air in the weighing room
    defines: rho_a_{weighing}
    expr: p_b_{weighing} * 28.836[g/mol] / (8.3144[J/(mol K)] * T_a_{weighing})
    evidence: derived
    physics:
      - that: rho_a * 8.31446 * T_a == (p_b - 1.186581) * M_a + 1.186581 * 18.01528
        within: 0.005 %
        because: an ideal gas, of air with a dew point of 9.5 degC
    examples:
      - given: {p_b: 99, T_a: 295}
        result: 1.16390432
        source: regression value

  - id: particulate_sample
    title: Particulates collected
    defines: m_p
    expr: m_f_gross - m_f_tare
    evidence: derived
    physics:
      - {that: m_p == 0, because: a filter that weighs the same has collected nothing}
    examples:
      - given: {m_f_gross: 91.7334, m_f_tare: 90.0325}
        result: 1.7009
        source: UN R49, 07 series, Annex 4, A.5.4

  - id: pm_sampling_ratio
    title: Particulate mass, from the sampling ratio
    defines: m_PM
    method: sampling ratio
    expr: m_p / (r_s * 1000)
    seen_in: r49/07/s4
    physics:
      - {that: m_PM * 1000 / m_ew == m_p / m_se, because: the sample is as laden as the exhaust}
    examples:
      - given: {m_p: 1.7, r_s: 0.0007}
        result: 2.42857143
        source: regression value

  - id: sampling_ratio
    title: Mean sampling ratio
    defines: r_s
    expr: m_se / m_ew * m_sep / m_sed
    evidence: recalled
    physics:
      - {that: r_s == m_se / m_ew / 2, given: {m_sed: 3}, because: half of the tunnel's flow passes the filter}
    examples:
      - given: {m_se: 0.3, m_ew: 400, m_sep: 1.2, m_sed: 1.8}
        result: 0.0005
        source: regression value

  - id: pm_dilution_ratio
    title: Particulate mass, from the dilution ratio
    defines: m_PM
    method: dilution ratio
    expr: m_p / m_sep * m_edf / 1000
    evidence: derived
    physics:
      - {that: m_PM * 1000 == m_p, given: {m_edf: 1.5}, because: a filter that passes everything collects everything}
    examples:
      - given: {m_p: 1.7, m_sep: 1.515, m_edf: 1116}
        result: 1.25227723
        source: regression value
      - given: {m_p: 1.7009, m_sep: 1.515, m_edf: 1116}
        result: 1.253
        source: UN R49, 07 series, Annex 4, A.5.4

  - id: equivalent_diluted_mass
    title: Equivalent diluted exhaust
    defines: m_edf
    expr: sum(q_medf * 1 / f)
    evidence: derived
    physics:
      - {that: m_edf == 1.2, given: {q_medf: [1.2, 1.2], f: 2}, because: one second of steady flow}
    examples:
      - given: {q_medf: [0.6, 0.7, 0.8], f: 2}
        result: 1.05
        source: regression value

  - id: equivalent_diluted_flow
    title: Equivalent diluted exhaust flow
    defines: q_medf
    expr: q_mew * r_d
    evidence: derived
    examples:
      - given: {q_mew: 0.155, r_d: 4}
        result: 0.62
        source: UN R49, 07 series, Annex 4, A.5.4

  - id: dilution_ratio
    title: Dilution ratio
    defines: r_d
    expr: q_mdew / (q_mdew - q_mdw)
    fallback:
      where: q_mdew - q_mdw <= 0[kg/s]
      value: 1
      message: no exhaust is sampled, as when the engine is off, and the ratio is taken as 1
    evidence: derived
    examples:
      - given: {q_mdew: 0.002, q_mdw: 0.0015}
        result: 4
        source: UN R49, 07 series, Annex 4, A.5.4

  - id: pm_background
    title: Particulate mass, full flow, less background
    defines: m_PM
    method: full flow, less background
    if_given: [m_b, m_sd]
    expr: (m_p / m_sep - m_b / m_sd * (1 - 1 / D)) * m_ed / 1000
    evidence: inferred
    physics:
      - that: m_PM == 0
        given: {D: 4, m_p: 0.75, m_sep: 2, m_b: 1, m_sd: 2}
        because: clean exhaust in three parts of dirty diluent emits nothing
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_b: 0.1, m_sd: 1.25, D: 10, m_ed: 3500}
        result: 3.71466667
        source: regression value

  - id: pm_full_flow
    title: Particulate mass, full flow
    defines: m_PM
    method: full flow
    expr: m_p / m_sep * m_ed / 1000
    evidence: derived
    physics:
      - {that: m_PM * 1000 == m_p, given: {m_ed: 1.5}, because: a filter that passes everything collects everything}
    examples:
      - given: {m_p: 1.7, m_sep: 1.5, m_ed: 3500}
        result: 3.96666667
        source: regression value

  - id: filter_sample
    title: Diluted exhaust through the filter, with double dilution
    defines: m_sep
    expr: m_set - m_ssd
    seen_in: r49/07/s4
    physics:
      - {that: m_sep + m_ssd == m_set, because: mass is conserved}
    examples:
      - given: {m_set: 2.2, m_ssd: 0.9}
        result: 1.3
        source: regression value
