title: Dry to wet

sets:
  hydrocarbon: [HC, NMHC, NMC]
  may_be_dried: {from: reading, remove: [HC, NMHC, NMC]}

symbols:
  k_w_r: {meaning: dry-to-wet factor of the raw exhaust, plausible: [0.7, 1.01], methods_agree: 0.5 %}
  k_w_e: {meaning: dry-to-wet factor of the diluted exhaust, plausible: [0.9, 1.01], methods_agree: 0.05 %}
  k_w_d: {meaning: dry-to-wet factor of the diluent, plausible: [0.9, 1.01]}
  k_w1: {meaning: "water in the intake air, by volume", plausible: [0, 0.07]}
  k_w2: {meaning: "water that air and diluent bring into the diluted exhaust, by volume", plausible: [0, 0.07]}
  k_w3: {meaning: "water in the diluent, by volume", plausible: [0, 0.07]}
  k_f_w: {meaning: "volume that burning the fuel adds, wet", unit: m^3/kg, plausible: [0.4, 1.6]}
  p_r: {meaning: water vapour pressure after the cooler, unit: kPa, plausible: [0.05, 5], typical: 0.7937}

rules:
  #: R49 Annex 4, 8.1, eq. 12 | GTR 4, 8.1
  - id: raw_dry_to_wet
    title: Wet concentration in the raw exhaust
    defines: c_{reading}w
    for: {reading: may_be_dried}
    method: from dry
    expr: k_w_r * c_{reading}d
    seen_in: r49/06/s0
    examples:
      - of: c_NOxw
        given: {k_w_r: 0.9331, c_NOxd: 500}
        result: 466.6
        source: UN R49, 07 series, Annex 4, para. A.5.3

  #: R49 Annex 4, 8.1.1, eq. 13 | GTR 4, 8.1.1, eq. 15
  #: Amended by the base text of UN GTR 4; the base text of UN R49/06: see
  #:   amendments/shared/8.1.1-undefined-fuel-factor.yaml
  #: Amended by Supplement 1 to the 06 series: see
  #:   amendments/r49/06/8.1.1-dry-to-wet-eq-13-to-15.yaml
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  #: Amended by a proposal for a corrigendum to Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/gtr4/8.1.1-fuel-factor-eq-15-16.yaml
  - id: dry_to_wet_fuel_flow
    title: Dry-to-wet factor, from air and fuel flow
    defines: k_w_r
    method: air and fuel flow
    expr: >-
      (1 - (1.2442[l/g] * H_a + 111.19[l/(kg %)] * w_ALF * q_mf / q_mad)
      / (773.4[l/kg] + 1.2442[l/g] * H_a + q_mf / q_mad * k_f_w * 1000)) * 1.008
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.1, eq. 14 | GTR 4, 8.1.1, eq. 16
  #: Amended by the base text of UN GTR 4; the base text of UN R49/06: see
  #:   amendments/shared/8.1.1-undefined-fuel-factor.yaml
  #: Amended by Supplement 1 to the 06 series: see
  #:   amendments/r49/06/8.1.1-dry-to-wet-eq-13-to-15.yaml
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  #: Amended by a proposal for a corrigendum to Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/gtr4/8.1.1-fuel-factor-eq-15-16.yaml
  - id: dry_to_wet_cooler
    title: Dry-to-wet factor, with the cooler's vapour pressure
    defines: k_w_r
    method: cooler
    expr: >-
      (1 - (1.2442[l/g] * H_a + 111.19[l/(kg %)] * w_ALF * q_mf / q_mad)
      / (773.4[l/kg] + 1.2442[l/g] * H_a + q_mf / q_mad * k_f_w * 1000)) / (1 - p_r / p_b)
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.1, eq. 15 | GTR 4, 8.1.1, eq. 17*
  #: Reworded by the base text of UN R49/06: see regulation/r49/06.yaml
  #: Reworded by Supplement 1 to the 06 series: see
  #:   amendments/r49/06/8.1.1-dry-to-wet-eq-13-to-15.yaml
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: dry_to_wet_carbon
    title: Dry-to-wet factor, from CO2 and CO
    defines: k_w_r
    method: CO2 and CO
    expr: (1 / (1 + alpha * 0.005[1/%] * (c_CO2d + c_COd)) - k_w1) * 1.008
    takes: {c_COd: "%"}
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.1, eq. 16 | GTR 4, 8.1.1, eq. 18*
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: fuel_factor_wet
    title: Fuel factor, wet
    defines: k_f_w
    expr: >-
      0.055594[m^3/(kg %)] * w_ALF + 0.0080021[m^3/(kg %)] * w_DEL + 0.0070046[m^3/(kg %)] * w_EPS
    seen_in: [r49/06/s0, r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.1.1, eq. 17 | GTR 4, 8.1.1, eq. 19*
  - id: intake_water
    title: Water in the intake air
    defines: k_w1
    expr: (1.608 * H_a) / (1000 + 1.608 * H_a)
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1 | GTR 4, 8.1
  - id: diluted_dry_to_wet
    title: Wet concentration in the diluted exhaust
    defines: c_{reading}e
    for: {reading: may_be_dried}
    method: from dry
    expr: k_w_e * c_{reading}ed
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.2, eq. 18 | GTR 4, 8.1.2*, eq. 20*
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: dry_to_wet_diluted
    title: Dry-to-wet factor of the diluted exhaust, from wet CO2
    defines: k_w_e
    method: wet CO2
    expr: ((1 - (alpha * c_CO2e) / 200[%]) - k_w2) * 1.008
    evidence: inferred

  #: R49 Annex 4, 8.1.2, eq. 19 | GTR 4, 8.1.2*, eq. 21*
  #: Amended by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: dry_to_wet_diluted_dry
    title: Dry-to-wet factor of the diluted exhaust, from dry CO2
    defines: k_w_e
    method: dry CO2
    expr: ((1 - k_w2) / (1 + (alpha * c_CO2ed) / 200[%])) * 1.008
    evidence: inferred

  #: R49 Annex 4, 8.1.2, eq. 20 | GTR 4, 8.1.2*, eq. 22*
  - id: diluted_water
    title: Water that the intake air and the diluent bring into the diluted exhaust
    defines: k_w2
    expr: >-
      (1.608 * (H_d * (1 - 1 / D) + H_a * (1 / D)))
      / (1000 + 1.608 * (H_d * (1 - 1 / D) + H_a * (1 / D)))
    evidence: inferred

  #: R49 Annex 4, 8.1 | GTR 4, 8.1
  - id: diluent_dry_to_wet
    title: Wet concentration in the diluent
    defines: c_{reading}b
    for: {reading: may_be_dried}
    method: from dry
    expr: k_w_d * c_{reading}bd
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.3, eq. 21 | GTR 4, 8.1.3, eq. 23
  - id: dry_to_wet_diluent
    title: Dry-to-wet factor of the diluent
    defines: k_w_d
    expr: (1 - k_w3) * 1.008
    evidence: inferred

  #: R49 Annex 4, 8.1.3, eq. 22 | GTR 4, 8.1.3, eq. 24
  #: Amended by the base text of UN R49/06: see regulation/r49/06.yaml
  #: Amended by Supplement 8 to the 06 series: see amendments/r49/06/8.1.3-diluent-water-eq-22.yaml
  - id: diluent_water
    title: Water in the diluent
    defines: k_w3
    expr: (1.608 * H_d) / (1000 + (1.608 * H_d))
    evidence: inferred

  #: R49 Annex 4, 8.1 | GTR 4, 8.1
  - id: raw_hydrocarbons_dried
    title: Hydrocarbons in the raw exhaust that were measured dry
    defines: c_{hydrocarbon}w
    method: from dry
    expr: k_w_r * c_{hydrocarbon}d
    evidence: inferred

  #: R49 Annex 4, 8.1 | GTR 4, 8.1
  - id: diluted_hydrocarbons_dried
    title: Hydrocarbons in the diluted exhaust that were measured dry
    defines: c_{hydrocarbon}e
    method: from dry
    expr: k_w_e * c_{hydrocarbon}ed
    evidence: inferred

  #: R49 Annex 4, 8.1 | GTR 4, 8.1
  - id: diluent_hydrocarbons_dried
    title: Hydrocarbons in the diluent that were measured dry
    defines: c_{hydrocarbon}b
    method: from dry
    expr: k_w_d * c_{hydrocarbon}bd
    evidence: inferred
