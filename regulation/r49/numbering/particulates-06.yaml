title: Numbers of particle counting and carbon flow, from the 06 series on
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  particle_number_partial_flow: {paragraph: 10.4.2*, eq: 95*, also: [96*]}
  particle_number_full_flow: {paragraph: 10.4.3*, eq: 97*, also: [98*]}
  rounding_particle_number: {paragraph: 10.4.4.4*}
  # Paragraph 10.4.4 repeats the general equations for particle number.
  specific_emission: {paragraph: 8.6.3, eq: 69, also: [99*]}
  regeneration_multiplied: {paragraph: 8.6.3, also: [100*]}
  regeneration_added: {paragraph: 8.6.3, also: [101*]}
  pm_corrected_emission: {paragraph: 10.3.3*}
  pm_corrected_run_mass: {paragraph: 10.3.3*}
  carbon_flow_fuel: {paragraph: A.4.2*, eq: 112*}
  carbon_molar_mass: {paragraph: A.4.5*}
  carbon_flow_exhaust: {paragraph: A.4.3*, eq: 113*}
  carbon_flow_tunnel: {paragraph: A.4.4*, eq: 114*}
  carbon_molar_mass_table: {paragraph: A.4.5*}
  extracted_mass: {paragraph: 10.3.3*}
  pm_fractional_sampling: {paragraph: 10.3.1*}
  pm_extraction: {paragraph: 10.3.3*, eq: 94*}
  extraction_signal: {paragraph: 10.3.2*}
  full_flow_extraction: {paragraph: 10.2*}
  sample_flow_fed_back: {paragraph: 10.3.2*, eq: 93*}
  sample_flow_discarded: {paragraph: 10.3.2*, eq: 92*}
  counter_slope: {paragraph: A.8.2.1.3*}
  counter_factor_applied: {paragraph: A.8.2.1.3*}
  counter_factor: {paragraph: A.8.2.1.3*}
  counter_determination: {paragraph: A.8.2.1.3*}
  counter_calibration: {paragraph: A.8.2.1.3*}
  counter_low_points: {paragraph: A.8.2.1.3*}
  counter_efficiency_23: {paragraph: A.8.1.3.4.8*}
  counter_efficiency_41: {paragraph: A.8.1.3.4.8*}
  counter_certificate: {paragraph: A.8.2.1.1*}
  particle_zero: {paragraph: A.8.2.3.1*}
  counter_flow: {paragraph: A.8.2.3.2*}
  counter_daily: {paragraph: A.8.2.3.3*}
  reduction_factor: {paragraph: A.8.2.2.2*, eq: 117*}
  mean_reduction_factor: {paragraph: A.8.2.2.2*, eq: 118*}
  remover_sizes: {paragraph: A.8.2.2.1*}
  remover_aerosol: {paragraph: A.8.2.2.2*}
  remover_validation: {paragraph: A.8.2.2.1*}
  remover_volatiles: {paragraph: A.8.2.2.3*}
  remover_certificate: {paragraph: A.8.2.2.1*}
  particle_transfer: {paragraph: A.8.1.2.1*}
  particle_outlet_tube: {paragraph: A.8.1.2.1*}
  particle_conditioning: {paragraph: A.8.1.3.3*}
  counter_response: {paragraph: A.8.1.3.4.6*}
  counter_coincidence: {paragraph: A.8.1.3.4.7*}
  counter_rate: {paragraph: A.8.1.3.4.5*}
  particle_system_response: {paragraph: A.8.1.3.6*}
