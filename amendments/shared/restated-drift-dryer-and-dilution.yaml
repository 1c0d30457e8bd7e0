title: Several paragraphs are printed again
summary: >-
  The drift verification, the sample dryer, the dilution system, the exhaust flow by carbon balance
  and the other regression equations are printed again. Their earlier wording is not known, so no
  change is recorded.
reason: Restated; the earlier wording is not known.

changes:
  - restate: [flow_carbon_balance, regression_slope, regression_intercept, determination]

  - restate: [
      drift_test_cycles, drift_verification, drift_over_test, drift_check_time, drift_of_hot_starts,
      hot_start_check_time, dryer, dilution_provision, filter_temperature,
      diluent_temperature, dilution_ratios, residence_partial_flow, residence_full_flow,
      secondary_residence_time]
    seen_in: r49/05/s9
