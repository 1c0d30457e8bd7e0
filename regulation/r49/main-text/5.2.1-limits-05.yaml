title: Limits of Euro III to EEV
annex: ""  # the main text

symbols:
  stage: {meaning: "the row of limits: A is Euro III, B1 Euro IV, B2 Euro V and C EEV", options: [A, B1, B2, C], typical: B2}
  engine_size:
    meaning: small is under 0.75 dm3 a cylinder and rated above 3000 1/min
    options: [small, other]
    typical: other
  e_smoke: {meaning: smoke value of the ELR test, unit: 1/m}
  L_smoke: {meaning: limit of smoke, unit: 1/m}
  L_smoke_places: {meaning: decimal places that the limit of smoke shows}
  e_smoke_rounded: {meaning: "smoke value, rounded", unit: 1/m}

numbering:
  limit: {annex: "", paragraph: 5.2.1*}

rules:
  #: R49/05, 5.2.1*
  - id: limits_gases
    title: Limits of gases and smoke
    at: {paragraph: 5.2.1*}
    by: [cycle, stage]
    columns: [L_CO, L_HC, L_NMHC, L_NOx, L_smoke]
    decimals: {L_CO: L_CO_places, L_HC: L_HC_places, L_NMHC: L_NMHC_places, L_NOx: L_NOx_places, L_smoke: L_smoke_places}
    rows:
      ESC, A: [2.1, 0.66, "-", 5.0, 0.8]
      ESC, B1: [1.5, 0.46, "-", 3.5, 0.5]
      ESC, B2: [1.5, 0.46, "-", 2.0, 0.5]
      ESC, C: [1.5, 0.25, "-", 2.0, 0.15]
      ETC, A: [5.45, "-", 0.78, 5.0, "-"]
      ETC, B1: [4.0, "-", 0.55, 3.5, "-"]
      ETC, B2: [4.0, "-", 0.55, 2.0, "-"]
      ETC, C: [3.0, "-", 0.40, 2.0, "-"]
    note: No limit is known in this series for the WHTC or the WHSC.
    evidence: inferred

  #: R49/05, 5.2.1*
  - id: limits_methane
    title: Limits of methane, for natural gas engines
    at: {paragraph: 5.2.1*}
    when: {cycle: ETC, fuel: cng}
    by: stage
    columns: [L_CH4]
    decimals: {L_CH4: L_CH4_places}
    rows:
      A: [1.6]
      B1|B2: [1.1]
      C: [0.65]
    evidence: inferred

  #: R49/05, 5.2.1*
  - id: limits_particulates
    title: Limits of particulates
    at: {paragraph: 5.2.1*}
    by: [cycle, stage, engine_size, fuel]
    columns: [L_PM]
    decimals: {L_PM: L_PM_places}
    rows:
      ESC, A, other, any: [0.10]
      ESC, A, small, any: [0.13]
      ESC, B1|B2|C, any, any: [0.02]
      ETC, A, other, diesel|ed95|petrol|e85: [0.16]
      ETC, A, small, diesel|ed95|petrol|e85: [0.21]
      ETC, B1|B2, any, diesel|ed95|petrol|e85: [0.03]
      ETC, A|B1|B2, any, cng|propane|butane|lpg: ["-"]
      ETC, C, any, any: [0.02]
    note: On the ETC, gas engines have a limit in row C only.
    evidence: inferred

  #: R49/05, 5.2.1*
  - id: rounding_smoke
    title: Rounding of the smoke value
    serves: limit_smoke
    defines: e_smoke_rounded
    expr: round(e_smoke, L_smoke_places + 1)
    evidence: recalled

  #: R49/05, 5.2.1*
  - id: limit_smoke
    title: The smoke value is within the limit
    at: {paragraph: 5.2.1*}
    require: e_smoke_rounded <= L_smoke
    limit: L_smoke
    unrounded: e_smoke
    evidence: derived
