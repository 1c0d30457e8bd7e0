title: Pure gases and calibration gases

sets:
  impurity: [HC, CO, CO2, NO]

symbols:
  FID_balance: {meaning: the balance gas of the FID fuel, options: [helium, nitrogen]}
  c_FID_H2: {meaning: hydrogen in the FID fuel, unit: "%", ratio: amount}
  c_FID_HC: {meaning: "hydrocarbons in the FID fuel, as C1", unit: ppm, ratio: carbon}
  c_FID_CO2: {meaning: CO2 in the FID fuel, unit: ppm, ratio: amount}
  "c_nitrogen_{impurity}": {meaning: "{impurity} in the purified nitrogen", unit: ppm, ratio: carbon}
  "c_air_{impurity}": {meaning: "{impurity} in the purified synthetic air", unit: ppm, ratio: carbon}
  c_air_O2: {meaning: O2 in the purified synthetic air, unit: "%", ratio: amount}
  c_oxygen_O2: {meaning: purity of the purified oxygen, unit: "%", ratio: amount}
  "c_pure_{impurity}_max": {meaning: "most {impurity} in a pure gas", unit: ppm, ratio: carbon}
  c_air_O2_min: {meaning: least O2 in synthetic air, unit: "%", ratio: amount}
  c_air_O2_max: {meaning: most O2 in synthetic air, unit: "%", ratio: amount}
  c_span_nominal: {meaning: nominal concentration of a calibration or span gas, unit: ppm, ratio: carbon}
  c_span_true: {meaning: true concentration of that gas, unit: ppm, ratio: carbon}
  divider_check:
    meaning: what a gas divider is checked against, or that it serves a linearity check
    options: [calibration_gas, linear_instrument, for_linearity]
  c_divider_nominal: {meaning: nominal concentration of a gas divider's blend, unit: ppm, ratio: carbon}
  c_divider_read: {meaning: measured concentration of that blend, unit: ppm, ratio: carbon}
  c_FS_divider: {meaning: full scale of the analyser that verifies a gas divider with a calibration gas, unit: ppm, ratio: carbon}

rules:
  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3*
  - id: pure_gas_bounds
    title: Purity of the gases, for diluted and for raw measurement
    columns: [c_pure_HC_max, c_pure_CO_max, c_pure_CO2_max, c_pure_NO_max, c_air_O2_min, c_air_O2_max]
    rows:
      any: [
        "if(diluted_gases, 0.05, 1)", 1, "if(diluted_gases, 10, 400)", "if(diluted_gases, 0.02, 0.1)",
        "if(diluted_gases, 20.5, 18)", "if(diluted_gases, 21.5, 21)"]
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3.1
  #: Reworded by OICA's proposal for a supplement to the 05 series; Supplement 11 to the 05 series;
  #:   Supplement 7 to the 06 series; Supplement 2 to the 07 series: see
  #:   amendments/shared/9.3.3.1-fid-fuel.yaml
  - id: fid_fuel
    title: The FID fuel has the right composition
    require: >-
      39 <= c_FID_H2 <= 41 and c_FID_HC <= c_pure_HC_max and c_FID_CO2 <= c_pure_CO2_max
      and FID_balance is helium
    evidence: inferred

  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3*
  - id: pure_nitrogen
    title: The nitrogen is pure
    require: >-
      c_nitrogen_HC <= c_pure_HC_max and c_nitrogen_CO <= c_pure_CO_max
      and c_nitrogen_CO2 <= c_pure_CO2_max and c_nitrogen_NO <= c_pure_NO_max
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3*
  - id: pure_air
    title: The synthetic air is pure, and holds the right oxygen
    require: >-
      c_air_CO <= c_pure_CO_max and (
      (c_air_HC <= c_pure_HC_max and c_air_CO2 <= c_pure_CO2_max and c_air_NO <= c_pure_NO_max
      and c_air_O2_min <= c_air_O2 <= c_air_O2_max)
      or (c_air_HC <= 0.05 and c_air_CO2 <= 10 and c_air_NO <= 0.02 and 20.5 <= c_air_O2 <= 21.5))
    note: The air for diluted measurement may hold more oxygen, and may serve raw measurement too.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3*
  - id: pure_oxygen
    title: The oxygen is over 99.5 % pure
    if_given: c_oxygen_O2
    require: c_oxygen_O2 > 99.5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.2 | GTR 4, 9.3.3*
  - id: span_gas
    title: A calibration or span gas is within 1 % of its nominal value
    require: abs(c_span_true - c_span_nominal) <= 0.01 * c_span_nominal
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.3 | GTR 4, 9.3.3*
  - id: gas_divider
    title: A gas divider is accurate to 2 %, or to 1 % on a linear instrument or for a linearity check
    if_given: [divider_check, c_divider_nominal, c_divider_read]
    require: >-
      abs(c_divider_read - c_divider_nominal)
      <= if(divider_check is calibration_gas, 0.02, 0.01) * c_divider_nominal
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.3.3.3 | GTR 4, 9.3.3*
  - id: gas_divider_level
    title: A gas divider is verified at 15 to 50 % of full scale
    if_given: c_FS_divider
    require: 0.15 * c_FS_divider <= c_divider_nominal <= 0.50 * c_FS_divider
    seen_in: r49/07/s4
