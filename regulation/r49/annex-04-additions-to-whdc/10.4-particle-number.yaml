title: Particle number
include:
  - 10.3-particle-extraction.yaml
  - appendix-8-particle-equipment.yaml
  - appendix-8-particle-sampling.yaml

symbols:
  k_PN: {meaning: calibration factor of the particle counter, measured: true, plausible: [0.8, 1.2], typical: 1}
  c_s: {meaning: particle concentration at 273.2 K and 101.33 kPa, unit: 1/cm^3, plausible: [0, 1e8], typical: 40}
  f_r: {meaning: mean particle concentration reduction factor, measured: true, plausible: [10, 100000], typical: 110}

rules:
  #: R49 Annex 4, 10.4.2, eq. 95
  - id: particle_number_partial_flow
    title: Particle number, partial flow
    defines: m_PN
    method: partial flow
    expr: m_edf / 1.293[kg/m^3] * k_PN * mean(c_s) * f_r * 1e6
    evidence: derived

  #: R49 Annex 4, 10.4.3, eq. 97
  #: Amended by Supplement 3 to the 07 series: see
  #:   amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
  - id: particle_number_full_flow
    title: Particle number, full flow
    defines: m_PN
    method: full flow
    expr: m_ed / 1.293[kg/m^3] * k_PN * mean(c_s) * f_r * 1e6
    evidence: derived
