title: Buoyancy correction of the particulate filter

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
