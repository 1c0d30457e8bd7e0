title: Numbers of the statistics, from the 06 series on
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  regression_slope: {paragraph: A.3.2, eq: 104*}
  regression_intercept: {paragraph: A.3.2, eq: 105*}
  standard_error: {paragraph: A.3.2, eq: 106*}
  determination: {paragraph: A.3.2, eq: 107*}
