title: Change set B as the 05 series has it, with its counterparts in Annex 4A
changes:
  # The proposal words the converter check anew in Annex 4A only.
  # Its justification speaks of Annex 4B's FID fuel, which its operative text leaves out.
  - include: ../../shared/humidity-fid-fuel-and-converter.yaml
    without: [humidity_provision, converter_calibration_step, converter_last_step]
  - {amend: linearity_table, seen_in: r49/05/s10+oica-2021}
  - amend: humidity_provision
    text: >-
      NOx is corrected for the humidity of the intake air. That humidity may come from relative
      humidity, dew point, vapour pressure or wet and dry bulb, by generally accepted equations.
      The saturation vapour pressure should come from equation D.15 of ISO 8178-4.
    reason: A source is named for the saturation vapour pressure.
  - amend: humidity_provision_4a
    text: >-
      The humidity may come from relative humidity, dew point, vapour pressure or wet and dry bulb,
      by generally accepted formulae. The saturation vapour pressure should come from equation D.15
      of ISO 8178-4.
    reason: A source is named for the saturation vapour pressure.
  - amend: fid_fuel_4a
    require: >-
      39 <= c_FID_H2 <= 41 and c_FID_HC <= 1 and c_FID_CO2 <= 400
      and (FID_balance is helium or FID_balance is nitrogen)
    reason: Helium is scarce, so nitrogen is allowed as the balance.
    examples:
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 1
        source: regression value
  - amend: converter_calibration_step_4a
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      With the ozonator off it is in NO mode, so that the gas bypasses the converter, and the
      reading is recorded.
    reason: The state of the ozonator is spelt out.
  - amend: converter_last_step_4a
    text: The analyser stays in NOx mode with the ozonator off, and the oxygen or air is shut off.
    reason: The analyser is in NOx mode already.
