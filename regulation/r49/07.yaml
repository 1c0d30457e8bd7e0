# The text is that of the 06 series, from the version that amendments/r49/07/ names as its parent.
title: UN Regulation No. 49, 07 series (Euro VI)
line:
  id: r49/07
  name: UN R49/07
  annex: Annex 4
  approval: 49R07
  characters:  # Annex 3, Table 1, and paragraphs 13.2.1, 13.2.2 and 13.4
    E:
      new_types_from: 2022-01-07
      note: >-
        engines for export or replacement may keep an earlier series; with positive ignition or dual
        fuel 1A or 1B, the factor for particle number binds from 2023-01-01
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
    Main text, 13: Transitional provisions
    A.9: Measured water
  binding: Only the text that the United Nations publishes is binding.
confirms_numbering: true
