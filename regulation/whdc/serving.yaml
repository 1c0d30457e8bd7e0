title: Rules that serve a rule of another file
# `serves` must name a rule that exists. These stand here, and not with their rules, so that a user's
# own series can include one topic of the procedure without the others.

changes:
  - amend: [auxiliary_power, auxiliary_power_steady, auxiliary_power_held, auxiliary_power_recorded]
    serves: power_with_auxiliaries
  - {amend: [reference_auxiliary_power_given, reference_auxiliary_power], serves: reference_work}
  - {amend: [load_torque, due_torque], serves: reference_torque}
  - {amend: uncovered_seconds, serves: cycle_validation}
  - {amend: maximum_torque, serves: whtc_tolerances}
  - {amend: [prescribed_cycle, due_speed], serves: reference_speed}
  - amend: [hydrogen_ratio, oxygen_ratio, nitrogen_ratio, sulphur_ratio, fuel_molar_mass]
    serves: stoichiometric_ratio
  - {amend: [carbon_content, sulphur_content], serves: flow_carbon_balance}
  - {amend: [hydrogen_content, oxygen_content, nitrogen_content], serves: fuel_factor_wet}
  - amend: [gas_molar_masses, hydrocarbon_molar_mass, non_methane_molar_mass]
    serves: exact_u_molar
  - {amend: prescribed_molar_masses, serves: raw_u_values}
  - {amend: dry_air_flow, serves: dry_to_wet_fuel_flow}
  - {amend: compensated_mass, serves: diluted_mass_compensated}
  - {amend: concentration_result, serves: regeneration_multiplied}
  - {amend: dilution_ratio_from_sample, serves: dilution_ratio}
  - {amend: [sampling_rate, sample_times], serves: storage_rate}
  - {amend: whtc_schedule, serves: whtc_speed}
