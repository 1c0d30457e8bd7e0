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
  "m_uncor_{weighing}": {meaning: "filter mass as the balance shows it {weighing.at}", unit: mg, plausible: [20, 2000], typical: 90}
  "m_f_{weighing}": {meaning: "filter mass corrected for buoyancy {weighing.at}", unit: mg}
  "rho_a_{weighing}": {meaning: "density of the air in the weighing room {weighing.at}", unit: kg/m^3, plausible: [0.7, 1.4]}
  "p_b_{weighing}": {meaning: "air pressure {weighing.at}", unit: kPa, for: {weighing: [tare, gross]}, plausible: [60, 115], typical: 100}
  "T_a_{weighing}": {meaning: "air temperature {weighing.at}", unit: K, for: {weighing: [tare, gross]}, plausible: [280, 310], typical: 295}
  rho_w: {meaning: density of the balance's calibration weight, unit: kg/m^3}
  rho_f: {meaning: density of the filter, unit: kg/m^3}
  m_p: {meaning: particulates collected, unit: mg, measured: true, plausible: [-0.1, 50], typical: 0.12}

rules:
  #: R49 Annex 4, 8.3, eq. 25 | GTR 4, 8.3, eq. 27*
  - id: buoyancy
    title: Buoyancy correction
    defines: m_f_{weighing}
    expr: m_uncor_{weighing} * (1 - rho_a_{weighing} / rho_w) / (1 - rho_a_{weighing} / rho_f)
    evidence: derived
    examples:
      - given: {m_uncor: 91.7, p_b: 100, T_a: 295, filter: glass_fibre}
        result: 91.7334
        source: UN R49, 07 series, Annex 4, A.5.4

  #: R49 Annex 4, 8.3 | GTR 4, 8.3
  - id: weight_density
    title: Density of a steel calibration weight
    defines: rho_w
    value: 8000
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.3 | GTR 4, 8.3
  - id: filter_density
    title: Densities of filters
    by: filter
    columns: [rho_f]
    rows:
      glass_fibre: [2300]
      membrane: [2144]
      membrane_with_ring: [920]
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.3, eq. 26 | GTR 4, 8.3, eq. 28*
  - id: weighing_air_density
    title: Density of the air in the weighing room
    defines: rho_a_{weighing}
    expr: p_b_{weighing} * 28.836[g/mol] / (8.3144[J/(mol K)] * T_a_{weighing})
    evidence: derived

  #: R49 Annex 4, 8.3, eq. 27 | GTR 4, 8.3, eq. 29*
  - id: particulate_sample
    title: Particulates collected
    defines: m_p
    expr: m_f_gross - m_f_tare
    evidence: derived
    examples:
      - given: {m_f_gross: 91.7334, m_f_tare: 90.0325}
        result: 1.7009
        source: UN R49, 07 series, Annex 4, A.5.4
