# The base text is the one that stood just before Supplement 9.
title: UN Regulation No. 49, 05 series (Euro III to EEV)
line:
  id: r49/05
  name: UN R49/05
  annex: Annex 4B
  approval: 49R05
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
    A.3: Measurement equipment
    A.4: Statistics
    Appendix 1: The WHTC schedule
    Main text, 5: Limits
    Annex 4A, 2: Test conditions
    Annex 4A, Appendices 1 and 2: Drift
    Annex 4A, Appendix 1: The ESC
    Annex 4A, Appendix 1, 5: NOx and humidity
    Annex 4A, Appendix 2: The ETC
    Annex 4A, Appendix 4: Sampling
    Annex 4A, Appendix 5, 1: Calibration of the analysers
    Annex 4A, Appendix 5, 2: Calibration of the CVS
  binding: Only the text that the United Nations publishes is binding.
include:
  - annex-4b.yaml
  - numbering/sections-05.yaml
  - annex-04a-esc-and-etc/appendix-1-esc.yaml
  - annex-04a-esc-and-etc/appendices-1-and-2-validity.yaml
  - annex-04a-esc-and-etc/appendices-4-and-5-equipment.yaml
  - main-text/5.2.1-limits-05.yaml

numbering:
  sampling_probe: {paragraph: A.3.1.3*}
  regression_slope: {paragraph: A.4.2, eq: 94}
  regression_intercept: {paragraph: A.4.2, eq: 95}
  standard_error: {paragraph: A.4.2, eq: 96}
  determination: {paragraph: A.4.2, eq: 97}

changes:
  - amend: [
      low_speed, humidity_factor_compression, raw_u_values, raw_mass_tabulated, raw_mass_exact,
      reference_speed, drift_correction]
    when: {annex: 4B}
  - amend: high_speed_steep
    when: {annex: 4B, governor: steep}
  - remove: hot_soak  # A language model recalls another soak time in this series, whose text we have not seen.
