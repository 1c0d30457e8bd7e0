title: The wording of several paragraphs is confirmed
summary: >-
  This changes nothing in the law. It records the equations and table rows whose wording in
  Amendment 3 the proposed corrigendum shows.

changes:
  # The proposed corrigendum shows the earlier wording of these.
  - amend: [
      omission_idle, omission_motoring, omission_min_demand, omission_max_demand,
      dry_to_wet_fuel_flow, dry_to_wet_cooler, raw_mass_tabulated, raw_mass_exact, ssv_flow,
      ssv_constant, diluted_u_exact, drift_provision, ssv_discharge, reynolds_number,
      reynolds_constant, sampling_probe]
    evidence: printed
