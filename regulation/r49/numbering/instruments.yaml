title: "R49's paragraph and equation numbers: instruments"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  regeneration_weighting: {paragraph: 6.6.2, eq: 5*}
  regeneration_up_multiplicative: {paragraph: 6.6.2, eq: 6*}
  regeneration_down_multiplicative: {paragraph: 6.6.2, eq: 6a*}
  regeneration_up_additive: {paragraph: 6.6.2, eq: 7*}
  regeneration_down_additive: {paragraph: 6.6.2, eq: 8*}
  regeneration_direction_up: {paragraph: 6.6.2}
  regeneration_direction_down: {paragraph: 6.6.2}
  drift_verification: {paragraph: 7.8.4}
  drift_check_time: {paragraph: 7.8.4}
  drift_correction: {paragraph: 8.6.1, eq: 66}
  drift_provision: {paragraph: 8.6.1}
  drift_agreement: {paragraph: 8.6.1}
  nmhc_cutter: {paragraph: 8.6.2*, eq: 67*}
  methane_cutter: {paragraph: 8.6.2*, eq: 68*}
  nmhc_chromatograph: {paragraph: 8.6.2*}
  specific_emission: {paragraph: 8.6.3, eq: 69}
  weighted_emission: {paragraph: 8.6.3, eq: 70}
  regeneration_multiplied: {paragraph: 8.6.3}
  regeneration_added: {paragraph: 8.6.3}
  linearity_table: {paragraph: 9.2, table: 7}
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
