title: "R49's paragraph and equation numbers: gases"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  atmosphere_natural: {paragraph: 6.1*, eq: 1*}
  atmosphere_turbo: {paragraph: 6.1*, eq: 2*}
  atmosphere_positive: {paragraph: 6.1*, eq: 3*}
  raw_dry_to_wet: {paragraph: 8.1, eq: 12*}
  diluted_dry_to_wet: {paragraph: 8.1}
  diluent_dry_to_wet: {paragraph: 8.1}
  raw_hydrocarbons_dried: {paragraph: 8.1}
  diluted_hydrocarbons_dried: {paragraph: 8.1}
  diluent_hydrocarbons_dried: {paragraph: 8.1}
  dry_to_wet_fuel_flow: {paragraph: 8.1.1, eq: 13}
  dry_to_wet_cooler: {paragraph: 8.1.1, eq: 14}
  dry_to_wet_carbon: {paragraph: 8.1.1, eq: 15*}
  fuel_factor_wet: {paragraph: 8.1.1, eq: 16*}
  intake_water: {paragraph: 8.1.1, eq: 17*}
  dry_to_wet_diluted: {paragraph: 8.1.2*, eq: 18*}
  dry_to_wet_diluted_dry: {paragraph: 8.1.2*, eq: 19*}
  diluted_water: {paragraph: 8.1.2*, eq: 20*}
  dry_to_wet_diluent: {paragraph: 8.1.3, eq: 21}
  diluent_water: {paragraph: 8.1.3, eq: 22}
  humidity_provision: {paragraph: 8.2}
  humidity_factor_compression: {paragraph: 8.2.1, eq: 23*}
  humidity_factor_positive: {paragraph: 8.2.2, eq: 24*}
  flow_response: {paragraph: 8.4.1.2*}
  flow_air_and_fuel: {paragraph: 8.4.1.4*, eq: 28*}
  flow_tracer: {paragraph: 8.4.1.5*, eq: 29*}
  tracer_distance: {paragraph: 8.4.1.5*}
  flow_air_and_lambda: {paragraph: 8.4.1.6*, eq: 30*}
  stoichiometric_ratio: {paragraph: 8.4.1.6*, eq: 31*}
  excess_air: {paragraph: 8.4.1.6*, eq: 32*}
  flow_carbon_balance: {paragraph: 8.4.1.7, eq: 33}
  carbon_factor: {paragraph: 8.4.1.7, eq: 34}
  fuel_factor_dry: {paragraph: 8.4.1.7, eq: 35}
  raw_mass_tabulated: {paragraph: 8.4.2.3, eq: 36}
  raw_u_values: {paragraph: 8.4.2.3, table: 5*}
  raw_mass_exact: {paragraph: 8.4.2.4, eq: 37}
  exact_u_molar: {paragraph: 8.4.2.4*, eq: 38*}
  exact_u_density: {paragraph: 8.4.2.4*, eq: 39*}
  gas_density: {paragraph: 8.4.2.4*, eq: 40*}
  exhaust_molar_mass: {paragraph: 8.4.2.4*, eq: 41*}
  air_molar_mass: {paragraph: 8.4.2.4*}
  exhaust_density: {paragraph: 8.4.2.4*, eq: 42*}
  sample_extraction: {paragraph: 8.5.1.1*}
  cvs_temperature: {paragraph: 8.5.1*}
  pump_temperature_band: {paragraph: 8.5.1.2*}
  pdp_mass: {paragraph: 8.5.1.2*, eq: 49*}
  pdp_mass_interval: {paragraph: 8.5.1.2*, eq: 50*}
  meter_temperature_band: {paragraph: 8.5.1*}
  venturi_temperature_band: {paragraph: 8.5.1.3*}
  cfv_mass: {paragraph: 8.5.1.3*, eq: 51*}
  cfv_mass_interval: {paragraph: 8.5.1.3*, eq: 52*}
  ssv_mass: {paragraph: 8.5.1.4, eq: 53*}
  ssv_flow: {paragraph: 8.5.1.4, eq: 54}
  ssv_constant: {paragraph: 8.5.1.4}
  ssv_mass_interval: {paragraph: 8.5.1.4, eq: 55*}
  reynolds_range: {paragraph: 8.5.1.4}
  diluted_mass: {paragraph: 8.5.2.3.1, eq: 56}
  diluted_u_methane: {paragraph: 8.5.2.3.1, table: 6*}
  diluted_u_values: {paragraph: 8.5.2.3.1, table: 6*}
  diluted_u_hydrocarbons: {paragraph: 8.5.2.3.1, table: 6*}
  diluted_u_exact: {paragraph: 8.5.2.3.1, eq: 57}
  diluent_molar_mass: {paragraph: 8.5.2.3.1}
  background_correction: {paragraph: 8.5.2.3.2*, eq: 58}
  dilution_factor: {paragraph: 8.5.2.3.2*, eq: 59*}
  dilution_factor_gas: {paragraph: 8.5.2.3.2*, eq: 60*}
  stoichiometric_factor: {paragraph: 8.5.2.3.2*, eq: 61*}
  stoichiometric_defaults: {paragraph: 8.5.2.3.2*}
  diluted_mass_compensated: {paragraph: 8.5.2.3.3*, eq: 62}
  pdp_leak: {paragraph: 9.5.2*}
  pdp_calibration: {paragraph: 9.5.2.1*, eq: 85*}
  pdp_correlation: {paragraph: 9.5.2.1*, eq: 86*}
  pdp_line: {paragraph: 9.5.2.1*, eq: 87*}
  pdp_slope: {paragraph: 9.5.2.1*}
  pdp_intercept: {paragraph: 9.5.2.1*}
  pdp_tolerance: {paragraph: 9.5.2.1*}
  cfv_calibration: {paragraph: 9.5.3.1*, eq: 88*}
  cfv_mean: {paragraph: 9.5.3.1*}
  cfv_scatter: {paragraph: 9.5.3.1*}
  cfv_tolerance: {paragraph: 9.5.3.1*}
  ssv_discharge: {paragraph: 9.5.4.1, eq: 89}
  reynolds_number: {paragraph: 9.5.4.1, eq: 90}
  reynolds_constant: {paragraph: 9.5.4.1}
  viscosity: {paragraph: 9.5.4.1, eq: 91}
  sutherland_coefficient: {paragraph: 9.5.4.1}
  sutherland_temperature: {paragraph: 9.5.4.1}
  ssv_tolerance: {paragraph: 9.5.4.1}
  propane_u: {paragraph: 9.5.5}
  propane_mass: {paragraph: 9.5.5}
  propane_check: {paragraph: 9.5.5.1*}
  monoxide_mass: {paragraph: 9.5.5}
  monoxide_check: {paragraph: 9.5.5.1*}
