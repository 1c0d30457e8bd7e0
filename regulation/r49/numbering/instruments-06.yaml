title: Numbers of the statistics, the molar masses and deterioration, from the 06 series on
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  regression_slope: {paragraph: A.3.2, eq: 104*}
  regression_intercept: {paragraph: A.3.2, eq: 105*}
  standard_error: {paragraph: A.3.2, eq: 106*}
  determination: {paragraph: A.3.2, eq: 107*}
  sample_mean: {paragraph: A.3.1*, eq: 102*}
  sample_deviation: {paragraph: A.3.1*, eq: 103*}
  equivalence_f: {paragraph: A.3.3*, eq: 108*}
  equivalence_t: {paragraph: A.3.3*, eq: 109*}
  equivalence_f_freedom: {paragraph: A.3.3*, eq: 110*}
  equivalence_t_freedom: {paragraph: A.3.3*, eq: 111*}
  equivalence_table: {paragraph: A.3.3*, table: 9*}
  equivalence_f_critical: {paragraph: A.3.3*}
  equivalence_t_critical: {paragraph: A.3.3*}
  equivalence: {paragraph: A.3.3*}
  gas_molar_masses: {paragraph: A.5.2*}
  deterioration_multiplied: {annex: Annex 7, paragraph: 3.7.1*}
  deterioration_added: {annex: Annex 7, paragraph: 3.7.1*}
