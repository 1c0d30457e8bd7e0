title: Amendment 3 to UN GTR No. 4
id: gtr4/a3
parent: gtr4/a2
in_force: 2015-03-12
date_recalled: true
names: [ECE/TRANS/180/Add.4/Amend.3]
held: inferred
reason: The base text, as far as it can be reconstructed.
changes:
  - amend: standard_error
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)) / (count(x_{fit}) - 2)
    reason: Amendment 3 was issued without Corrigendum 1's correction.
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.178452341
        source: regression value
  # The proposed corrigendum shows the earlier wording of these.
  - amend: [
      omission_idle, omission_motoring, omission_min_demand, omission_max_demand,
      dry_to_wet_fuel_flow, dry_to_wet_cooler, raw_mass_tabulated, raw_mass_exact, ssv_flow,
      ssv_constant, diluted_u_exact, drift_provision, ssv_discharge, reynolds_number,
      reynolds_constant, sampling_probe]
    evidence: printed
