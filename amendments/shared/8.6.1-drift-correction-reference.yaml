title: The drift correction refers to the right equation
summary: >-
  Concentrations that are corrected for drift now enter the background correction. The paragraph had
  referred to the equation for the exact u value, which holds no concentration.

changes:
  #: R49 Annex 4, 8.6.1 | GTR 4, 8.6.1
  - amend: drift_provision
    refers_to: [raw_mass_tabulated, raw_mass_exact, diluted_mass, background_correction, diluted_mass_compensated]
    reason: It referred to an equation that holds no concentration.
    correction: true
