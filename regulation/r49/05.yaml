# The base text is the one that stood just before Supplement 9.
title: UN Regulation No. 49, 05 series (Euro III to EEV)
line:
  id: r49/05
  name: UN R49/05
  in_words: R49, 05 series
  version_words: {s: Supplement}
  also_called:
    05 series: {}
    UN R49, 05 series: {}
    Regulation 49, 05 series: {}
    UN Regulation 49, 05 series: {}
    Euro III: {stage: A}
    Euro IV: {stage: B1}
    Euro V: {stage: B2}
    EEV: {stage: C}
  annex: Annex 4B
  approval: 49R05
  register_until: 2024-01-05
  publisher: the United Nations
  binding: Only the text that the United Nations publishes is binding.
include:
  - annex-4b.yaml
  - numbering/sections-05.yaml
  - annex-04a-esc-and-etc/appendix-1-esc.yaml
  - annex-04a-esc-and-etc/appendices-1-and-2-validity.yaml
  - annex-04a-esc-and-etc/appendices-4-and-5-equipment.yaml
  - main-text/5.2.1-limits-05.yaml
  - main-text/layout-of-limits-05.yaml

headings:  # in our own words
  Annex 4A: The ESC and the ETC
  Annex 4A, 2: Test conditions
  Annex 4A, Appendices 1 and 2: Drift
  Annex 4A, Appendix 1: The ESC
  Annex 4A, Appendix 1, 5: NOx and humidity
  Annex 4A, Appendix 2: The ETC
  Annex 4A, Appendix 4: Sampling
  Annex 4A, Appendix 5: Calibration
  Annex 4A, Appendix 5, 1: Calibration of the analysers
  Annex 4A, Appendix 5, 2: Calibration of the CVS
  Annex 4B: The WHTC and the WHSC
  A.3: Measurement equipment
  A.4: Statistics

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
  #: R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
  - amend: high_speed_steep
    when: {annex: 4B, governor: steep}
  - remove: hot_soak  # A language model recalls another soak time in this series, whose text we have not seen.
