title: Raw exhaust flow

symbols:
  q_maw: {meaning: "intake air flow, wet", unit: kg/s, sampled: true, plausible: [-0.01, 2], typical: 0.2016}
  q_mad: {meaning: "intake air flow, dry", unit: kg/s, measured: true, plausible: [-0.01, 2]}
  q_mf: {meaning: fuel flow, unit: kg/s, sampled: true, plausible: [-0.005, 0.1], typical: 0.0068542}
  q_mew:
    meaning: exhaust flow, wet
    unit: kg/s
    measured: true
    sampled: true
    plausible: [-0.01, 2]
    methods_agree: 2 %
  q_vt: {meaning: tracer gas flow, unit: cm^3/min, typical: 1000}
  c_mix: {meaning: tracer gas after mixing, unit: ppm, ratio: carbon, typical: 108.1}
  c_tracer_b: {meaning: tracer gas in the intake air, unit: ppm, ratio: carbon, typical: 5, also_printed: c_b}
  l_tracer: {meaning: distance from the tracer's injection to the probe, unit: m}
  d_exhaust: {meaning: diameter of the exhaust pipe, unit: m, plausible: [0.02, 0.5]}
  t_response_flow: {meaning: response time of the exhaust flow measurement, unit: s}
  AF_st: {meaning: "stoichiometric air-to-fuel ratio, by mass", plausible: [6, 18], also_printed: A/F_st}
  lambda: {meaning: excess air ratio, measured: true, plausible: [0.6, 1000000]}
  c_CO2d_a: {meaning: "CO2 in the intake air, dry", unit: "%", ratio: amount, plausible: [0, 0.2], typical: 0.04}
  k_c: {meaning: carbon factor, plausible: [-0.1, 10]}
  k_fd: {meaning: "volume that burning the fuel adds, dry", unit: m^3/kg, plausible: [-1.6, 0]}

rules:
  #: regcalc's own step, for R49 Annex 4, 8.1.1 | GTR 4, 8.1.1
  - id: dry_air_flow
    title: Dry intake air flow
    nature: internal
    serves: dry_to_wet_fuel_flow
    defines: q_mad
    expr: q_maw / (1 + H_a / 1000)
    evidence: derived

  #: R49 Annex 4, 8.4.1.2 | GTR 4, 8.4.1*
  - id: flow_response
    title: The exhaust flow measurement responds within 10 s
    if_given: t_response_flow
    require: t_response_flow <= 10
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.4.1.4, eq. 28 | GTR 4, 8.4.1.4*, eq. 30*
  - id: flow_air_and_fuel
    title: Exhaust flow, from air and fuel flow
    defines: q_mew
    method: air and fuel flow
    expr: q_maw + q_mf
    seen_in: [r49/07/s3, r49/07/s4]
    examples:
      - given: {q_maw: 0.15, q_mf: 0.005}
        result: 0.155
        source: UN R49, 07 series, Annex 4, para. A.5.3

  #: R49 Annex 4, 8.4.1.5, eq. 29 | GTR 4, 8.4.1.5*, eq. 31*
  - id: flow_tracer
    title: Exhaust flow, by a tracer gas
    defines: q_mew
    method: tracer
    expr: (q_vt * rho_e) / (60[s/min] * (c_mix - c_tracer_b))
    evidence: inferred

  #: R49 Annex 4, 8.4.1.5 | GTR 4, 8.4.1*
  - id: tracer_distance
    title: The probe is 1 m and 30 diameters behind the tracer's injection, unless mixing is verified
    if_given: l_tracer
    require: l_tracer >= 1 and l_tracer >= 30 * d_exhaust
    advisory: true
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.4.1.6, eq. 30 | GTR 4, 8.4.1.6*, eq. 32*
  - id: flow_air_and_lambda
    title: Exhaust flow, from air flow and excess air
    defines: q_mew
    method: air flow and lambda
    expr: q_maw * (1 + 1 / (AF_st * lambda))
    evidence: inferred

  #: R49 Annex 4, 8.4.1.6, eq. 31 | GTR 4, 8.4.1.6*, eq. 33*
  #: Reworded by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: stoichiometric_ratio
    title: Stoichiometric air-to-fuel ratio
    defines: AF_st
    expr: 138.0[g/mol] * (1 + alpha / 4 - epsilon / 2 + gamma) / M_fuel
    evidence: recalled

  #: R49 Annex 4, 8.4.1.6, eq. 32 | GTR 4, 8.4.1.6*, eq. 34*
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: excess_air
    title: Excess air ratio
    defines: lambda
    expr: >-
      ((100[%] - (c_COd * 1e-4) / 2 - c_HCw * 1e-4)
      + (alpha / 4 * (1 - (2 * c_COd * 1e-4) / (3.5 * c_CO2d)) / (1 + (c_COd * 1e-4) / (3.5 * c_CO2d))
      - epsilon / 2 - delta / 2) * (c_CO2d + c_COd * 1e-4))
      / (4.764 * (1 + alpha / 4 - epsilon / 2 + gamma) * (c_CO2d + c_COd * 1e-4 + c_HCw * 1e-4))
    evidence: inferred

  #: R49 Annex 4, 8.4.1.7, eq. 33 | GTR 4, 8.4.1.7, eq. 35
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: flow_carbon_balance
    title: Exhaust flow, by carbon balance
    defines: q_mew
    method: carbon balance
    expr: >-
      q_mf * ((w_BET^2 * 1.4) / ((1.0828 * w_BET + k_fd * k_c) * k_c) * (1 + H_a / 1000) + 1)
    empirical: true
    evidence: inferred

  #: R49 Annex 4, 8.4.1.7, eq. 34 | GTR 4, 8.4.1.7, eq. 36
  #: Reworded by the base text of UN GTR 4; Supplement 9 to the 05 series; Supplement 5 to the 06
  #:   series: see amendments/shared/8.4.1.7-carbon-balance-eq-34-35.yaml
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: carbon_factor
    title: Carbon factor
    defines: k_c
    expr: (c_CO2d - c_CO2d_a) * 0.5441[1/%] + c_COd / 18.522[ppm] + c_HCw / 17.355[ppm]
    evidence: recalled

  #: R49 Annex 4, 8.4.1.7, eq. 35 | GTR 4, 8.4.1.7, eq. 37
  #: Reworded by the base text of UN GTR 4; Supplement 9 to the 05 series; Supplement 5 to the 06
  #:   series: see amendments/shared/8.4.1.7-carbon-balance-eq-34-35.yaml
  - id: fuel_factor_dry
    title: Fuel factor, dry
    defines: k_fd
    expr: >-
      -0.055594[m^3/(kg %)] * w_ALF + 0.0080021[m^3/(kg %)] * w_DEL + 0.0070046[m^3/(kg %)] * w_EPS
    evidence: recalled
