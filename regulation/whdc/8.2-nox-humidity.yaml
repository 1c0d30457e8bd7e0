title: Correction of NOx for humidity

symbols:
  k_h_D: {meaning: "NOx humidity factor, compression ignition", plausible: [0.7, 1.5]}
  k_h_G: {meaning: "NOx humidity factor, positive ignition", plausible: [0.6, 1.3]}
  k_h: {meaning: NOx humidity factor of this engine, plausible: [0.6, 1.5]}
  "k_{gas}": {meaning: "humidity factor that {gas} takes"}

rules:
  #: R49 Annex 4, 8.2 | GTR 4, 8.2
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series:
  #:   see amendments/r49/05/8.2-saturation-vapour-pressure.yaml
  #: Reworded by Supplement 7 to the 06 series; Supplement 2 to the 07 series: see
  #:   amendments/shared/8.2-saturation-vapour-pressure.yaml
  - id: humidity_provision
    title: Deriving the humidity
    text: >-
      NOx is corrected for the humidity of the intake air. That humidity may come from relative
      humidity, dew point, vapour pressure or wet and dry bulb, by generally accepted equations.
    refers_to: [humidity_factor_compression, humidity_factor_positive]
    speaks_of: H_a
    evidence: inferred

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: saturation_pressure
    title: Saturation vapour pressure, by 40 CFR 1065.645
    nature: internal
    serves: humidity_provision
    defines: p_{point}
    expr: >-
      10^(10.79574 * (1 - 273.16 / T_{point}) - 5.02800 * log10(T_{point} / 273.16)
      + 1.50475e-4 * (1 - 10^(-8.2969 * (T_{point} / 273.16 - 1)))
      + 0.42873e-3 * (10^(4.76955 * (1 - 273.16 / T_{point})) - 1) - 0.2138602)
    empirical: true
    assumes: >-
      The saturation pressure is from 40 CFR 1065.645, not from ISO 8178-4, which regcalc does not
      hold; give it to use another.
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: humidity_from_relative
    title: Humidity, from relative humidity
    nature: internal
    serves: humidity_provision
    defines: H_a
    method: relative humidity
    expr: 6.220[g/(kg %)] * R_a * p_a / (p_b - p_a * R_a / 100)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: humidity_from_dew_point
    title: Humidity, from the dew point
    nature: internal
    serves: humidity_provision
    defines: H_a
    method: dew point
    expr: 622.0[g/kg] * p_dew / (p_b - p_dew)
    evidence: derived

  #: R49 Annex 4, 8.2.1, eq. 23 | GTR 4, 8.2.1, eq. 25*
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  - id: humidity_factor_compression
    title: NOx humidity factor, compression ignition
    defines: k_h_D
    expr: 15.698 * H_a / 1000 + 0.832
    evidence: inferred
    examples:
      - given: {H_a: 8}
        result: 0.9576
        source: UN R49, 07 series, Annex 4, para. A.5.3

  #: R49 Annex 4, 8.2.2, eq. 24 | GTR 4, 8.2.2, eq. 26*
  - id: humidity_factor_positive
    title: NOx humidity factor, positive ignition
    defines: k_h_G
    expr: 0.6272 + 44.030e-3 * H_a - 0.862e-3 * H_a^2
    empirical: true
    evidence: inferred

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: humidity_factor
    title: NOx humidity factor for the engine's kind of ignition
    nature: internal
    serves: humidity_provision
    by: ignition
    columns: [k_h]
    rows:
      compression: [k_h_D]
      positive: [k_h_G]
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: humidity_on_nox
    title: NOx is corrected for humidity
    nature: internal
    serves: humidity_provision
    defines: k_NOx
    expr: k_h
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.2 | GTR 4, 8.2
  - id: humidity_on_others
    title: Gases other than NOx are not corrected for humidity
    nature: internal
    serves: humidity_provision
    defines: k_{gas}
    for: {gas: unaffected_by_humidity}
    value: "1"
    evidence: derived
