title: Supplement 1 to the 06 series of UN R49
id: r49/06/s1
parent: r49/06/s0
in_force: 2013-07-15
names: [R49 Rev.6/Amend.1]
held: "yes"
reason: Corrects the dry-to-wet factors, and adds dual-fuel engines.
changes:
  - amend: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    published:
    printed_as:
    reason: The undefined k_f becomes k_f_w, and the result is renamed from k_w,a to k_w,r.
    correction: true
  - amend: dry_to_wet_carbon
    expr: (1 / (1 + alpha * 0.005[1/%] * (c_CO2d + c_COd)) - k_w1) * 1.008
    reason: A stray leading "1 -" is dropped.
    correction: true
    examples:
      - given: {alpha: 1.86, c_CO2d: 8, c_COd: 400, k_w1: 0.0127}
        result: 0.925071735
        source: regression value
  - amend: [dry_to_wet_diluted, dry_to_wet_diluted_dry, diluted_water, dry_to_wet_diluent, diluent_water]
    evidence: printed
  - include: annex-15-dual-fuel-types-and-limits.yaml
  - include: annex-15-dual-fuel-calculations.yaml
