title: "R49's paragraph and equation numbers: particulates"
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  buoyancy: {paragraph: 8.3, eq: 25*}
  weighing_air_density: {paragraph: 8.3, eq: 26*}
  particulate_sample: {paragraph: 8.3, eq: 27*}
  weight_density: {paragraph: 8.3}
  filter_density: {paragraph: 8.3}
  pm_sampling_ratio: {paragraph: 8.4.3*, eq: 43*}
  sampling_ratio: {paragraph: 8.4.3*, eq: 44*}
  pm_dilution_ratio: {paragraph: 8.4.3*, eq: 45*}
  equivalent_diluted_mass: {paragraph: 8.4.3*, eq: 46*}
  equivalent_diluted_flow: {paragraph: 8.4.3*, eq: 47*}
  dilution_ratio: {paragraph: 8.4.3*, eq: 48*}
  pm_full_flow: {paragraph: 8.5.3*, eq: 63*}
  filter_sample: {paragraph: 8.5.3*, eq: 64*}
  pm_background: {paragraph: 8.5.3*, eq: 65*}
  dilution_provision: {paragraph: 9.4.2}
  filter_temperature: {paragraph: 9.4.2}
  diluent_temperature: {paragraph: 9.4.2}
  dilution_ratios: {paragraph: 9.4.2}
  residence_partial_flow: {paragraph: 9.4.2}
  residence_full_flow: {paragraph: 9.4.2}
  secondary_residence_time: {paragraph: 9.4.2}
