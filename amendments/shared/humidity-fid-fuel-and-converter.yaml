title: Change set B
changes:
  - amend: humidity_provision
    text: >-
      NOx is corrected for the humidity of the intake air. That humidity may come from relative
      humidity, dew point, vapour pressure or wet and dry bulb, by generally accepted equations.
      The saturation vapour pressure should come from equation D.15 of ISO 8178-4:2020.
    reason: A source is named for the saturation vapour pressure.
    seen_in: [r49/06/s7, r49/07/s4]
  - amend: linearity_table
    rows:
      humidity: [2, 0.98, 1.02, 2, 0.95]
    note: The humidity row prints its standard error as 2 %, without "max"; it is read like the others.
    reason: The humidity device had no linearity requirement.
    correction: true
    seen_in: [r49/06/s7, r49/07/s4]
  - amend: fid_fuel
    require: >-
      39 <= c_FID_H2 <= 41 and c_FID_HC <= c_pure_HC_max and c_FID_CO2 <= c_pure_CO2_max
      and (FID_balance is helium or FID_balance is nitrogen)
    note: >-
      The entry that allows nitrogen has the purity for raw measurement. It is not taken to relax
      that for diluted measurement.
    reason: Helium is scarce, so nitrogen is allowed as the balance.
    seen_in: [r49/06/s7, r49/07/s4]
    examples:
      - given: {c_FID_H2: 41, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 1
        source: regression value
      - given: {c_FID_H2: 41.1, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: helium}
        result: 0
        source: regression value
  - amend: converter_calibration_step
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      With the ozonator off it is in NO mode, so that the gas bypasses the converter, and the
      reading is recorded.
    reason: The state of the ozonator is spelt out.
    seen_in: [r49/06/s7, r49/07/s4]
  - amend: converter_last_step
    text: The analyser stays in NOx mode with the ozonator off, and the oxygen or air is shut off.
    reason: The analyser is in NOx mode already.
    seen_in: [r49/06/s7, r49/07/s4]
