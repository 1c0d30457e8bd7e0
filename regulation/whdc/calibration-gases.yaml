title: Pure gases and calibration gases

symbols:
  FID_balance: {meaning: the balance gas of the FID fuel, options: [helium, nitrogen]}
  c_FID_H2: {meaning: hydrogen in the FID fuel, unit: "%"}
  c_FID_HC: {meaning: "hydrocarbons in the FID fuel, as C1", unit: ppm}
  c_FID_CO2: {meaning: CO2 in the FID fuel, unit: ppm}

rules:
  - id: fid_fuel
    title: The FID fuel has the right composition
    require: 39 <= c_FID_H2 <= 41 and c_FID_HC <= 1 and c_FID_CO2 <= 400 and FID_balance is helium
    evidence: inferred
    examples:
      - given: {c_FID_H2: 41, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: helium}
        result: 1
        source: regression value
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 0
        source: regression value
