title: Ambient conditions and humidity

sets:
  unaffected_by_humidity: {from: species, remove: [NOx, NMC, NH3, PM, PN]}
  point:
    a: {of: the intake air}
    dew: {of: the intake air's dew point}
    dryer: {of: the sample dryer's outlet}

symbols:
  aspiration: {meaning: how the engine is charged, options: [natural, mechanical, turbo], typical: turbo}
  T_a: {meaning: temperature of the intake air, unit: K, plausible: [240, 340], typical: 295}
  T_dew: {meaning: dew point of the intake air, unit: K, plausible: [200, 320], typical: 283.65}
  T_dryer: {meaning: temperature at the outlet of a thermal sample dryer, unit: K, plausible: [200, 320], typical: 276}
  p_b: {meaning: total atmospheric pressure, unit: kPa, plausible: [60, 115], typical: 100}
  p_s: {meaning: dry atmospheric pressure, unit: kPa, measured: true, plausible: [60, 115]}
  "p_{point}":
    meaning: saturation vapour pressure at the temperature of {point.of}
    unit: kPa
    plausible: [0.01, 25]
  R_a: {meaning: relative humidity of the intake air, unit: "%", ratio: humidity, plausible: [1.01, 100], typical: 48.44}
  H_a:
    meaning: water per dry intake air
    unit: g/kg
    measured: true
    plausible: [0.1, 40]
    typical: 8
    methods_agree: 0.1 %
  H_d: {meaning: water per dry diluent, unit: g/kg, plausible: [0.1, 40], typical: 6}
  f_a: {meaning: laboratory atmospheric factor, plausible: [0.8, 1.2]}
  k_h_D: {meaning: "NOx humidity factor, compression ignition", plausible: [0.7, 1.5]}
  k_h_G: {meaning: "NOx humidity factor, positive ignition", plausible: [0.6, 1.3]}
  k_h: {meaning: NOx humidity factor of this engine, plausible: [0.6, 1.5]}
  "k_{gas}": {meaning: "humidity factor that {gas} takes"}

rules:
  - id: atmosphere_natural
    title: Atmospheric factor, naturally aspirated or mechanically charged
    defines: f_a
    when: {ignition: compression, aspiration: [natural, mechanical]}
    expr: (99[kPa] / p_s) * (T_a / 298[K])^0.7
    guards: &recommended
      - {check: 0.93 <= f_a <= 1.07, message: f_a lies outside the recommended 0.93 to 1.07, warn: true}
    seen_in: r49/06/s0
    physics:
      - &neutral
        that: f_a == 1
        given: {p_s: 99, T_a: 298}
        because: the factor is neutral in the reference atmosphere
      - &warm
        that: 1 < f_a < 313 / 298
        given: {p_s: 99, T_a: 313}
        because: warm air is thinner, but the cylinder's walls warm any air, so less is lost than its density
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04333173
        source: regression value

  - id: atmosphere_turbo
    title: Atmospheric factor, turbocharged
    defines: f_a
    when: {ignition: compression, aspiration: turbo}
    expr: (99[kPa] / p_s)^0.7 * (T_a / 298[K])^1.5
    guards: *recommended
    seen_in: r49/06/s0
    physics:
      - *neutral
      - that: 1 < f_a < 99 / 90
        given: {p_s: 90, T_a: 298}
        because: a turbocharger makes up for a part of the lost pressure
      - {that: f_a > 1, given: {p_s: 99, T_a: 313}, because: warm air is thinner}
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04759718
        source: regression value

  - id: atmosphere_positive
    title: Atmospheric factor, positive ignition
    defines: f_a
    when: {ignition: positive}
    expr: (99[kPa] / p_s)^1.2 * (T_a / 298[K])^0.6
    guards: *recommended
    seen_in: r49/06/s0
    physics:
      - *neutral
      - *warm
      - that: f_a > 99 / 90
        given: {p_s: 90, T_a: 298}
        because: indicated power falls with the pressure, while friction stays
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04802724
        source: regression value

  - id: dry_pressure
    title: Dry atmospheric pressure
    defines: p_s
    expr: p_b * 622.0[g/kg] / (622.0[g/kg] + H_a)
    evidence: derived
    physics:
      - that: p_s == p_b / (1 + H_a / 1000 * 28.965 / 18.01528)
        given: {H_a: 40}
        within: 0.001 %
        because: partial pressures go by moles
    examples:
      - given: {p_b: 100, H_a: 8}
        result: 98.7301587
        source: regression value

  - id: humidity_provision
    title: Deriving the humidity
    text: >-
      NOx is corrected for the humidity of the intake air. That humidity may come from relative
      humidity, dew point, vapour pressure or wet and dry bulb, by generally accepted equations.
    refers_to: [humidity_factor_compression, humidity_factor_positive]
    speaks_of: H_a
    evidence: inferred

  - id: saturation_pressure
    title: Saturation vapour pressure, by 40 CFR 1065.645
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
    physics:
      - {that: "p_a == 0.61114", given: {T_a: 273.16}, within: 0.1 %, because: the triple point of water}
      - {that: "p_a == 101.325", given: {T_a: 373.15}, within: 0.01 %, because: water boils at one atmosphere}
    examples:
      - of: p_a
        given: {T_a: 282.65}
        result: 1.186581
        source: 40 CFR 1065.645
      - of: p_dew
        given: {T_dew: 313.15}
        result: 7.37732601
        source: regression value

  - id: humidity_from_relative
    title: Humidity, from relative humidity
    defines: H_a
    method: relative humidity
    expr: 6.220[g/(kg %)] * R_a * p_a / (p_b - p_a * R_a / 100)
    evidence: derived
    examples:
      - given: {R_a: 50, p_a: 3.17, p_b: 100}
        result: 10.017477
        source: regression value
      - given: {R_a: 25, T_a: 298.15, p_b: 101.3}
        result: 5
        within: 3 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  - id: humidity_from_dew_point
    title: Humidity, from the dew point
    defines: H_a
    method: dew point
    expr: 622.0[g/kg] * p_dew / (p_b - p_dew)
    evidence: derived
    physics:
      - that: H_a == 1000 * 18.01528 / 28.965 * p_dew / (p_b - p_dew)
        within: 0.01 %
        because: partial pressures go by moles
    examples:
      - given: {p_dew: 1.2, p_b: 100}
        result: 7.55465587
        source: regression value
      - given: {T_dew: 277.05, p_b: 101.3}
        result: 5
        within: 0.1 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  - id: humidity_factor_compression
    title: NOx humidity factor, compression ignition
    defines: k_h_D
    expr: 15.698 * H_a / 1000 + 0.832
    evidence: inferred
    physics:
      - that: k_h_D == 1
        given: {H_a: 10.71}
        within: 0.02 %
        because: the factor is neutral at the reference humidity
    examples:
      - given: {H_a: 8}
        result: 0.957584
        source: regression value
      - given: {H_a: 8}
        result: 0.9576
        source: UN R49, 07 series, Annex 4, para. A.5.3

  - id: humidity_factor_positive
    title: NOx humidity factor, positive ignition
    defines: k_h_G
    expr: 0.6272 + 44.030e-3 * H_a - 0.862e-3 * H_a^2
    empirical: true
    evidence: inferred
    physics:
      - that: k_h_G == 1
        given: {H_a: 10.71}
        within: 0.02 %
        because: the factor is neutral at the reference humidity
    examples:
      - given: {H_a: 8}
        result: 0.924272
        source: regression value

  - id: humidity_factor
    title: Which humidity factor an engine takes
    by: ignition
    columns: [k_h]
    rows:
      compression: [k_h_D]
      positive: [k_h_G]
    evidence: derived
    examples:
      - given: {ignition: positive, k_h_D: 0.96, k_h_G: 0.92}
        result: 0.92
        source: regression value

  - id: humidity_on_nox
    title: NOx takes the humidity factor
    defines: k_NOx
    expr: k_h
    evidence: derived
    examples:
      - given: {k_h: 0.96}
        result: 0.96
        source: regression value

  - id: humidity_on_others
    title: The other gases take none
    defines: k_{gas}
    for: {gas: unaffected_by_humidity}
    value: "1"
    evidence: derived
    examples:
      - of: k_CO
        result: 1
        source: regression value
