title: Paragraph and equation numbers of GTR 4
# A star marks a number that was recalled by a language model, and not checked against any text.
# Where an equation's number is not known, only its paragraph is given.
numbering:
  atmosphere_natural: {paragraph: 6.1*}
  atmosphere_turbo: {paragraph: 6.1*}
  atmosphere_positive: {paragraph: 6.1*}
  power_with_auxiliaries: {paragraph: 6.3.5*}
  regeneration_weighting: {paragraph: 6.6.2}
  regeneration_up_multiplicative: {paragraph: 6.6.2}
  regeneration_down_multiplicative: {paragraph: 6.6.2}
  regeneration_up_additive: {paragraph: 6.6.2}
  regeneration_down_additive: {paragraph: 6.6.2}
  regeneration_direction_up: {paragraph: 6.6.2}
  regeneration_direction_down: {paragraph: 6.6.2}
  whsc_modes: {paragraph: 7.2.2*}
  whsc_ramp: {paragraph: 7.2.2*}
  whsc_speed: {paragraph: 7.2.2*}
  whsc_torque: {paragraph: 7.2.2*}
  reference_speed: {paragraph: 7.4.6}
  low_speed: {paragraph: 7.4.6}
  high_speed: {paragraph: 7.4.6}
  speed_95: {paragraph: 7.4.6}
  preferred_speed: {paragraph: 7.4.6}
  reference_torque: {paragraph: 7.4.7*}
  full_load_torque: {paragraph: 7.4.7*}
  motoring_torque_mapped: {paragraph: 7.4.7*}
  motoring_torque_fraction: {paragraph: 7.4.7*}
  reference_work: {paragraph: 7.4.8*}
  drift_verification: {paragraph: 7.8.4}
  drift_check_time: {paragraph: 7.8.4}
  actual_work: {paragraph: 7.8.6*}
  work_ratio: {paragraph: 7.8.7*}
  cycle_validation: {paragraph: 7.8.8}
  whtc_tolerances: {paragraph: 7.8.8, table: 2*}
  whsc_tolerances: {paragraph: 7.8.8, table: 3*}
  omission_idle: {paragraph: 7.8.8, table: 4}
  omission_motoring: {paragraph: 7.8.8, table: 4}
  omission_min_demand: {paragraph: 7.8.8, table: 4}
  omission_max_demand: {paragraph: 7.8.8, table: 4}
  points_kept: {paragraph: 7.8.8}
  raw_dry_to_wet: {paragraph: 8.1}
  diluted_dry_to_wet: {paragraph: 8.1}
  diluent_dry_to_wet: {paragraph: 8.1}
  dry_to_wet_fuel_flow: {paragraph: 8.1.1, eq: 15}
  dry_to_wet_cooler: {paragraph: 8.1.1, eq: 16}
  dry_to_wet_carbon: {paragraph: 8.1.1, eq: 17*}
  fuel_factor_wet: {paragraph: 8.1.1, eq: 18*}
  intake_water: {paragraph: 8.1.1, eq: 19*}
  dry_to_wet_diluted: {paragraph: 8.1.2*, eq: 20*}
  dry_to_wet_diluted_dry: {paragraph: 8.1.2*, eq: 21*}
  diluted_water: {paragraph: 8.1.2*, eq: 22*}
  dry_to_wet_diluent: {paragraph: 8.1.3, eq: 23}
  diluent_water: {paragraph: 8.1.3, eq: 24}
  humidity_provision: {paragraph: 8.2}
  humidity_factor_compression: {paragraph: 8.2.1, eq: 25*}
  humidity_factor_positive: {paragraph: 8.2.2, eq: 26*}
  buoyancy: {paragraph: 8.3, eq: 27*}
  weighing_air_density: {paragraph: 8.3, eq: 28*}
  particulate_sample: {paragraph: 8.3, eq: 29*}
  weight_density: {paragraph: 8.3}
  filter_density: {paragraph: 8.3}
  flow_air_and_fuel: {paragraph: 8.4.1.4*, eq: 30*}
  flow_tracer: {paragraph: 8.4.1.5*, eq: 31*}
  flow_air_and_lambda: {paragraph: 8.4.1.6*, eq: 32*}
  stoichiometric_ratio: {paragraph: 8.4.1.6*, eq: 33*}
  excess_air: {paragraph: 8.4.1.6*, eq: 34*}
  flow_carbon_balance: {paragraph: 8.4.1.7, eq: 35}
  carbon_factor: {paragraph: 8.4.1.7, eq: 36}
  fuel_factor_dry: {paragraph: 8.4.1.7, eq: 37}
  raw_mass_tabulated: {paragraph: 8.4.2.3, eq: 38}
  raw_u_values: {paragraph: 8.4.2.3}
  raw_mass_exact: {paragraph: 8.4.2.4, eq: 39}
  exact_u_molar: {paragraph: 8.4.2.4*, eq: 40*}
  exact_u_density: {paragraph: 8.4.2.4*, eq: 41*}
  gas_density: {paragraph: 8.4.2.4*, eq: 42*}
  exhaust_molar_mass: {paragraph: 8.4.2.4*, eq: 43*}
  exhaust_density: {paragraph: 8.4.2.4*, eq: 44*}
  pm_sampling_ratio: {paragraph: 8.4.3*, eq: 45*}
  sampling_ratio: {paragraph: 8.4.3*, eq: 46*}
  pm_dilution_ratio: {paragraph: 8.4.3*, eq: 47*}
  equivalent_diluted_mass: {paragraph: 8.4.3*, eq: 48*}
  equivalent_diluted_flow: {paragraph: 8.4.3*, eq: 49*}
  dilution_ratio: {paragraph: 8.4.3*, eq: 50*}
  pdp_mass: {paragraph: 8.5.1.2*, eq: 51*}
  pdp_mass_interval: {paragraph: 8.5.1.2*, eq: 52*}
  cfv_mass: {paragraph: 8.5.1.3*, eq: 53*}
  cfv_mass_interval: {paragraph: 8.5.1.3*, eq: 54*}
  ssv_mass: {paragraph: 8.5.1.4, eq: 55*}
  ssv_flow: {paragraph: 8.5.1.4, eq: 56}
  ssv_constant: {paragraph: 8.5.1.4}
  ssv_mass_interval: {paragraph: 8.5.1.4, eq: 57*}
  diluted_mass: {paragraph: 8.5.2.3.1, eq: 58}
  diluted_u_values: {paragraph: 8.5.2.3.1}
  diluted_u_hydrocarbons: {paragraph: 8.5.2.3.1}
  diluted_u_exact: {paragraph: 8.5.2.3.1, eq: 59}
  background_correction: {paragraph: 8.5.2.3.2*, eq: 60}
  dilution_factor: {paragraph: 8.5.2.3.2*, eq: 61*}
  dilution_factor_gas: {paragraph: 8.5.2.3.2*, eq: 62*}
  stoichiometric_factor: {paragraph: 8.5.2.3.2*, eq: 63*}
  stoichiometric_defaults: {paragraph: 8.5.2.3.2*}
  diluted_mass_compensated: {paragraph: 8.5.2.3.3*, eq: 64}
  pm_full_flow: {paragraph: 8.5.3*, eq: 65*}
  filter_sample: {paragraph: 8.5.3*, eq: 66*}
  pm_background: {paragraph: 8.5.3*, eq: 67*}
  drift_correction: {paragraph: 8.6.1, eq: 68}
  drift_provision: {paragraph: 8.6.1}
  drift_agreement: {paragraph: 8.6.1}
  nmhc_cutter: {paragraph: 8.6.2*}
  methane_cutter: {paragraph: 8.6.2*}
  nmhc_cutter_on_methane: {paragraph: 8.6.2*}
  methane_cutter_on_methane: {paragraph: 8.6.2*}
  specific_emission: {paragraph: 8.6.3}
  weighted_emission: {paragraph: 8.6.3}
  regeneration_multiplied: {paragraph: 8.6.3}
  regeneration_added: {paragraph: 8.6.3}
  linearity_table: {paragraph: 9.2, table: 7*}
  linearity_offset: {paragraph: 9.2}
  linearity: {paragraph: 9.2}
  fid_fuel: {paragraph: 9.3.3.1}
  converter_efficiency: {paragraph: 9.3.6}
  converter: {paragraph: 9.3.6}
  converter_calibration_step: {paragraph: 9.3.6.2}
  converter_span_gas: {paragraph: 9.3.6.2}
  converter_last_step: {paragraph: 9.3.6.8}
  converter_return: {paragraph: 9.3.6.8}
  co2_quench: {paragraph: 9.3.9.2*}
  water_quench: {paragraph: 9.3.9.2*}
  quench: {paragraph: 9.3.9.2*}
  dryer: {paragraph: 9.3.9.4.1}
  dilution_provision: {paragraph: 9.4.2}
  filter_temperature: {paragraph: 9.4.2}
  diluent_temperature: {paragraph: 9.4.2}
  dilution_ratios: {paragraph: 9.4.2}
  residence_partial_flow: {paragraph: 9.4.2}
  residence_full_flow: {paragraph: 9.4.2}
  secondary_residence_time: {paragraph: 9.4.2}
  pdp_calibration: {paragraph: 9.5.2*}
  pdp_correlation: {paragraph: 9.5.2*}
  cfv_calibration: {paragraph: 9.5.3*}
  ssv_discharge: {paragraph: 9.5.4.1, eq: 93}
  reynolds_number: {paragraph: 9.5.4.1, eq: 94}
  reynolds_constant: {paragraph: 9.5.4.1}
  viscosity: {paragraph: 9.5.4.1, eq: 95}
  sutherland_coefficient: {paragraph: 9.5.4.1}
  sutherland_temperature: {paragraph: 9.5.4.1}
  propane_u: {paragraph: 9.5.5}
  propane_mass: {paragraph: 9.5.5}
  propane_check: {paragraph: 9.5.5}
  regression_slope: {annex: Annex 4, paragraph: A.4.2, eq: 98}
  regression_intercept: {annex: Annex 4, paragraph: A.4.2, eq: 99}
  standard_error: {annex: Annex 4, paragraph: A.4.2, eq: 100}
  determination: {annex: Annex 4, paragraph: A.4.2, eq: 101}
  sampling_probe: {annex: Annex 3, paragraph: A.3.1.3}
  partial_flow_controller: {annex: Annex 3, paragraph: A.3.2.1}
  sample_flow_controller: {annex: Annex 3, paragraph: A.3.2.5}
