title: What every series of R49 has beside the WHDC procedure
include:
  - ../whdc/procedure.yaml
  - numbering/engine.yaml
  - numbering/gases.yaml
  - numbering/instruments.yaml
  - numbering/particulates.yaml
  - annex-04-additions-to-whdc/10.4-particle-number.yaml
  - main-text/5.2-within-the-limit.yaml

headings:  # in our own words
  Main text: Requirements for approval
  Main text, 5: Limits
  "9.6": Calibration of partial flow
  "10": Particle number
  Appendix 1: The WHTC schedule
