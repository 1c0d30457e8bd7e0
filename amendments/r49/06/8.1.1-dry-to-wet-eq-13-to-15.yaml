title: The dry-to-wet factors of raw exhaust are corrected
summary: >-
  Equations 13 and 14 take the fuel factor k_f,w in place of the undefined k_f, and their result is
  renamed k_w,r. Equation 15 loses a stray leading "1 -", which had made the factor far too small.

changes:
  - amend: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    published:
    printed_as:
    reason: The undefined k_f becomes k_f_w, and the result is renamed from k_w,a to k_w,r.
    correction: true

  #: R49 Annex 4, 8.1.1, eq. 15 | GTR 4, 8.1.1, eq. 17*
  - amend: dry_to_wet_carbon
    expr: (1 / (1 + alpha * 0.005[1/%] * (c_CO2d + c_COd)) - k_w1) * 1.008
    reason: A stray leading "1 -" is dropped.
    correction: true

  - amend: [dry_to_wet_diluted, dry_to_wet_diluted_dry, diluted_water, dry_to_wet_diluent, diluent_water]
    evidence: printed
