title: UN Regulation No. 49, 06 series (Euro VI)
line:
  id: r49/06
  name: UN R49/06
  in_words: R49, 06 series
  version_words: {s: Supplement}
  also_called:
    06 series: {}
    UN R49, 06 series: {}
    Regulation 49, 06 series: {}
    UN Regulation 49, 06 series: {}
    Euro VI: {}  # Euro 6 and Euro 6d are the names for light duty, so they select nothing
    Euro VI {character}: {}
    Euro VI step {character}: {}
    Euro VI stage {character}: {}
  annex: Annex 4
  approval: 49R06
  tested_as_approved: {cycle: PEMS, trip_purpose: in_service}  # paragraph 13.4.4 of the 07 series
  register_until: 2024-01-05
  publisher: the United Nations
  binding: Only the text that the United Nations publishes is binding.
include:
  - common.yaml
  - annex-04-additions-to-whdc/appendix-7-ammonia.yaml
  - annex-04-additions-to-whdc/6.11-crankcase-pressure.yaml
  - numbering/instruments-06.yaml
  - numbering/particulates-06.yaml
  - main-text/5.4-useful-life.yaml
  - main-text/1-scope.yaml
  - annex-03-approval-marks/tables-1-and-2.yaml
  - annex-07-durability/3.5-deterioration-factors.yaml
  - annex-12-co2-and-fuel/4-fuel-consumption.yaml
  - annex-10-off-cycle/7-laboratory-test.yaml
  - annex-08-in-service/procedure.yaml
  - main-text/8.3-production.yaml
  - annex-02a-certificate/tables-of-results.yaml
  - main-text/5.3-limits.yaml
  - main-text/layout-of-limits.yaml
  - annex-07-durability/3.6-assigned-factors.yaml

headings:  # in our own words
  Main text, 1: Scope
  Main text, 4: Approval and its mark
  Main text, 11: Modification and extension
  Main text, 13: Transitional provisions
  Annex 3: Approval marks
  Main text, 8: Conformity of production
  Appendix 1, A.1: With a known deviation
  Appendix 2: Production, judged with an unknown standard deviation
  Appendix 2, A.2: With an unknown deviation
  Appendix 3: Production, judged by attributes
  Appendix 3, A.3: By attributes
  Annex 4: The test procedure
  "6.11": Crankcase pressure with positive ignition
  "7.8.4": Drift of the analysers
  "7.8.6": Cycle work
  "7.8.7": Validation of the cycle
  "8.4.1": Exhaust mass flow
  "8.4.2": Gases in raw exhaust
  "8.4.3": Particulates, by partial flow dilution
  "8.5.1": Flow of diluted exhaust
  "8.5.2": Gases in diluted exhaust
  "8.5.3": Particulates, by full flow dilution
  "8.6.1": Drift correction
  "8.6.2": Methane and non-methane hydrocarbons
  "8.6.3": Specific emissions
  A.2: Measurement equipment
  A.3: Statistics
  A.4: Carbon flow check
  A.5: Data for the worked examples
  A.7: Ammonia
  A.8: Particle number equipment
  Annex 7: Durability
  Annex 7, 3: Deterioration factors
  Annex 8: In-service conformity
  Annex 8, 3: The sample of vehicles
  Annex 8, 4: The trip
  Annex 8, 6: Conformity factors
  Annex 8, A.1.1: Limits on the road
  Annex 8, A.1.2: Running a trip
  Annex 8, A.1.3: Emissions and their consistency
  Annex 8, A.1.4: Averaging windows
  Annex 8, A.2.2: The portable equipment
  Annex 10: Off-cycle emissions
  Annex 10, 5: Off-cycle limits
  Annex 10, 6: Ambient conditions
  Annex 10, 7: The off-cycle test
  Annex 10, A.1.3: The demonstration test on the road
  Annex 12: CO2 and fuel consumption
  Annex 12, 3: CO2
  Annex 12, 4: Fuel consumption
  Annex 15: Dual-fuel engines
  Annex 15, 2: Types of dual-fuel engine
  Annex 15, 5: Dual-fuel limits
  Annex 15, 6: Dual fuel off the cycle
  Annex 15, 9: Dual fuel in service
  Annex 15, 10: Dual fuel and CO2
  Annex 15, A.4: Methods for dual fuel
  Annex 15, A.6: Constants of the mixtures

numbering:
  limit: {annex: "", paragraph: 5.2.1*}
  sampling_probe: {paragraph: A.2.1.3}

changes:
  - include: ../../amendments/r49/06/other-annexes.yaml
  - include: ../../amendments/r49/06/annexes-8-and-10-readings.yaml
  #: R49 Annex 7, 3.7.1 | GTR 4, 8*
  - amend: deterioration_multiplied
    when: {deterioration: [multiplicative, assigned]}
  - include: ../../amendments/shared/8.1.1-undefined-fuel-factor.yaml
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.1, eq. 15 | GTR 4, 8.1.1, eq. 17*
  - amend: dry_to_wet_carbon
    expr: (1 - 1 / (1 + alpha * 0.005[1/%] * (c_CO2d + c_COd)) - k_w1) * 1.008
    seen_in: r49/06/s0

  #: R49 Annex 4, 8.1.3, eq. 22 | GTR 4, 8.1.3, eq. 24
  - amend: diluent_water
    seen_in: r49/06/s1
    published: {defines: k_w2, why: "The left side reads k_w2, though eq. 21 needs k_w3."}
