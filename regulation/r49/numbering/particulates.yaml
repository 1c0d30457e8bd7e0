title: "R49's paragraph and equation numbers: particulates"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  buoyancy: {paragraph: 8.3, eq: 25*}
  weighing_air_density: {paragraph: 8.3, eq: 26*}
  particulate_sample: {paragraph: 8.3, eq: 27*}
  weight_density: {paragraph: 8.3}
  filter_density: {paragraph: 8.3}
  pm_sampling_ratio: {paragraph: 8.4.3.2.1*, eq: 43*}
  sampling_ratio: {paragraph: 8.4.3.2.1*, eq: 44*}
  pm_dilution_ratio: {paragraph: 8.4.3.2.2*, eq: 45*}
  equivalent_diluted_mass: {paragraph: 8.4.3.2.2*, eq: 46*}
  equivalent_diluted_flow: {paragraph: 8.4.3.2.2*, eq: 47*}
  dilution_ratio: {paragraph: 8.4.3.2.2*, eq: 48*}
  pm_full_flow: {paragraph: 8.5.3.1*, eq: 63*}
  filter_sample: {paragraph: 8.5.3.1*, eq: 64*}
  pm_background: {paragraph: 8.5.3.1*, eq: 65*}
  dilution_provision: {paragraph: 9.4.2}
  filter_temperature: {paragraph: 9.4.2}
  diluent_temperature: {paragraph: 9.4.2}
  dilution_ratios: {paragraph: 9.4.2}
  residence_partial_flow: {paragraph: 9.4.2}
  residence_full_flow: {paragraph: 9.4.2}
  secondary_residence_time: {paragraph: 9.4.2}
  filter_efficiency: {paragraph: 9.4.4.1*}
  filter_size: {paragraph: 9.4.4.2*}
  filter_conditioning_before: {paragraph: 7.5.4*}
  filter_use: {paragraph: 7.5.4*}
  filter_conditioning_after: {paragraph: 7.8.3*}
  weighing_room_steady: {paragraph: 9.4.5*}
  weighing_temperature: {paragraph: 9.4.5.1*}
  weighing_dew_point: {paragraph: 9.4.5.1*}
  stabilising_room: {paragraph: 9.4.5.1*}
  reference_buoyancy: {paragraph: 9.4.5.2*}
  reference_change: {paragraph: 9.4.5.2*}
  reference_filters: {paragraph: 9.4.5.2*}
  reference_filter_time: {paragraph: 9.4.5.2*}
  balance: {paragraph: 9.4.5.3*}
  filter_charge: {paragraph: 9.4.5.4*}
  sample_flow_difference: {paragraph: 9.4.6.2*, eq: 83*}
  sample_flow_tracer: {paragraph: 9.4.6.3*, eq: 84*}
  greatest_sample_flow: {paragraph: 9.4.6.1*}
  proportionality: {paragraph: 9.4.6.1*}
  proportionality_rate: {paragraph: 9.4.6.1*}
  sample_flow_steady: {paragraph: 7.6.7*}
  sample_ratio_steady: {paragraph: 7.6.7*}
  face_velocity: {paragraph: 9.4.4.3*}
  face_velocity_share: {paragraph: 9.4.4.3*}
  filter_face_velocity: {paragraph: 9.4.4.3*}
  proportionality_points: {paragraph: 9.4.6.1*}
  sample_flow_error: {paragraph: 9.4.6.2*}
  sample_flow_accuracy: {paragraph: 9.4.6.2*}
  sample_flow_calibration: {paragraph: 9.4.6.3*}
  carbon_flow: {paragraph: 9.4.6.4*}
  carbon_flow_load: {paragraph: 9.4.6.4*}
  sample_flow_pretest: {paragraph: 9.4.6.5*}
  partial_flow_transformation: {paragraph: 9.4.6.6*}
  transformation_steps: {paragraph: 9.4.6.6*}
  transformation_rate: {paragraph: 9.4.6.6*}
  look_ahead_time: {paragraph: 9.4.6.1*}
  control_online: {paragraph: 9.4.6.1*}
  control_look_ahead: {paragraph: 9.4.6.1*}
