title: UN Regulation No. 49, 06 series (Euro VI)
line:
  id: r49/06
  name: UN R49/06
  annex: Annex 4
  approval: 49R06
  characters:  # Annex 3, Table 1 of the 07 series
    A: {new_types_from: 2013-01-27}
    B: {new_types_from: 2014-09-01, note: "positive ignition; compression ignition and dual fuel keep the requirements of A"}
    C: {new_types_from: 2015-12-31}
    D: {new_types_from: 2018-09-01}
  register_until: 2024-01-05
  publisher: the United Nations
  headings:  # in our words
    "6": Test conditions
    "7.2": The test cycles
    "7.3": The test sequence
    "7.4": Engine mapping and the reference cycle
    "7.5": Before the test
    "7.6": Running the WHTC
    "7.7": Running the WHSC
    "7.8": After the test
    "8": Calculation of emissions
    "8.1": Dry and wet
    "8.2": NOx and humidity
    "8.3": Buoyancy of the filter
    "8.4": Raw exhaust and partial flow
    "8.5": Full flow dilution
    "8.6": Drift, hydrocarbons and specific emissions
    "9.2": Linearity
    "9.3": Gas analysers
    "9.4": Particulate sampling
    "9.5": Calibration of the CVS
    "9.6": Calibration of partial flow
    "10": Particle number
    A.2: Measurement equipment
    A.3: Statistics
    A.4: Carbon flow check
    A.7: Ammonia
    A.8: Particle number equipment
    Main text, 5: Limits
    Main text, 8: Conformity of production
    Annex 7, 3: Deterioration factors
    Annex 8, 3: The sample of vehicles
    Annex 8, 4: The trip
    Annex 8, 6: Conformity factors
    Annex 8, A.1.1: Limits on the road
    Annex 8, A.1.2: Running a trip
    Annex 8, A.1.3: Emissions and their consistency
    Annex 8, A.1.4: Averaging windows
    Annex 10, 5: Off-cycle limits
    Annex 10, 6: Ambient conditions
    Annex 10, 7: The off-cycle test
    Annex 12, 3: CO2
    Annex 12, 4: Fuel consumption
    Annex 15, 2: Types of dual-fuel engine
    Annex 15, 5: Dual-fuel limits
    Annex 15, 10: Dual fuel and CO2
    Annex 15, A.4: Methods for dual fuel
    Annex 15, A.6: Constants of the mixtures
    Appendix 1: The WHTC schedule
    Annex 15, 6: Dual fuel off the cycle
    Appendix 1, A.1: With a known deviation
    Appendix 2, A.2: With an unknown deviation
    Appendix 3, A.3: By attributes
  binding: Only the text that the United Nations publishes is binding.
include:
  - common.yaml
  - annex-04-test-procedure/appendix-7-ammonia.yaml
  - annex-04-test-procedure/6.11-crankcase-pressure.yaml
  - numbering/instruments-06.yaml
  - numbering/particulates-06.yaml
  - main-text/5.4-useful-life.yaml
  - annex-07-durability/3.5-deterioration-factors.yaml
  - annex-12-co2-and-fuel/4-fuel-consumption.yaml
  - annex-10-off-cycle/7-laboratory-test.yaml
  - annex-08-in-service/procedure.yaml
  - main-text/8.3-production.yaml
  - annex-02a-certificate/tables-of-results.yaml
  - main-text/5.3-limits.yaml
  - annex-07-durability/3.6-assigned-factors.yaml

numbering:
  limit: {annex: "", paragraph: 5.2.1*}
  sampling_probe: {paragraph: A.2.1.3}

changes:
  - include: ../../amendments/r49/06/other-annexes.yaml
  - amend: deterioration_multiplied
    when: {deterioration: [multiplicative, assigned]}
  - include: ../../amendments/shared/8.1.1-undefined-fuel-factor.yaml
    seen_in: r49/06/s0

  - amend: dry_to_wet_carbon
    expr: (1 - 1 / (1 + alpha * 0.005[1/%] * (c_CO2d + c_COd)) - k_w1) * 1.008
    seen_in: r49/06/s0

  - amend: diluent_water
    seen_in: r49/06/s1
    published: {defines: k_w2, why: "The left side reads k_w2, though eq. 21 needs k_w3."}
