title: Ambient conditions and the atmospheric factor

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
  H_d: {meaning: water per dry diluent, unit: g/kg, plausible: [0, 40], typical: 6}
  f_a: {meaning: laboratory atmospheric factor, plausible: [0.8, 1.2]}

rules:
  #: R49 Annex 4, 6.1, eq. 1 | GTR 4, 6.1*
  - id: atmosphere_natural
    title: Atmospheric factor, naturally aspirated or mechanically charged
    defines: f_a
    when: {ignition: compression, aspiration: [natural, mechanical]}
    expr: (99[kPa] / p_s) * (T_a / 298[K])^0.7
    guards: &recommended
      - {check: 0.93 <= f_a <= 1.07, message: f_a lies outside the recommended 0.93 to 1.07, warn: true, nature: law}
    seen_in: r49/06/s0

  #: R49 Annex 4, 6.1, eq. 2 | GTR 4, 6.1*
  - id: atmosphere_turbo
    title: Atmospheric factor, turbocharged
    defines: f_a
    when: {ignition: compression, aspiration: turbo}
    expr: (99[kPa] / p_s)^0.7 * (T_a / 298[K])^1.5
    guards: *recommended
    seen_in: r49/06/s0

  #: R49 Annex 4, 6.1, eq. 3 | GTR 4, 6.1*
  - id: atmosphere_positive
    title: Atmospheric factor, positive ignition
    defines: f_a
    when: {ignition: positive}
    expr: (99[kPa] / p_s)^1.2 * (T_a / 298[K])^0.6
    guards: *recommended
    seen_in: r49/06/s0

  #: regcalc's own step, for R49 Annex 4, 6.1 | GTR 4, 6.1*
  - id: dry_pressure
    title: Dry atmospheric pressure
    nature: internal
    serves: atmosphere_natural
    defines: p_s
    expr: p_b * 622.0[g/kg] / (622.0[g/kg] + H_a)
    evidence: derived
