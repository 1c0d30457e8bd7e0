title: The particle counter and the volatile particle remover

sets:
  size: ["30", "50", "100"]

symbols:
  c_PNC_ref: {meaning: standard concentration at each point of the counter's calibration, unit: 1/cm^3, shape: series, typical: [0, 2000, 4000, 6000, 8000, 10000]}
  c_PNC: {meaning: "the counter's reading at each point, with no factor applied", unit: 1/cm^3, shape: series, typical: [0, 1950, 3950, 5800, 7900, 9700]}
  a_1_PNC: {meaning: slope of the counter's calibration through the origin}
  r2_PNC: {printed_as: r²_PNC, meaning: coefficient of determination of the counter's calibration}
  PNC_standard: {meaning: what the counter is calibrated against, options: [electrometer, counter]}
  PNC_factor: {meaning: whether the counter's readings hold its calibration factor already, options: [applied, not_applied]}
  E_PNC_23: {meaning: counting efficiency at 23 nm, unit: "%"}
  E_PNC_41: {meaning: counting efficiency at 41 nm, unit: "%"}
  t_PNC_certificate: {meaning: "age of the counter's calibration certificate, in months"}
  c_PN_zero: {meaning: reading with a HEPA filter ahead of the whole system, unit: 1/cm^3}
  c_PNC_zero: {meaning: readings with a HEPA filter ahead of the counter, unit: 1/cm^3}
  c_PNC_ambient: {meaning: the counter's reading of ambient air, unit: 1/cm^3}
  Q_PNC: {meaning: measured flow into the counter, unit: l/min}
  Q_PNC_nominal: {meaning: nominal flow into the counter, unit: l/min}
  "N_in_{size}": {meaning: "particles of {size} nm ahead of the remover", unit: 1/cm^3, typical: 11000}
  "N_out_{size}": {meaning: "particles of {size} nm behind the remover", unit: 1/cm^3, typical: 100}
  "f_r_{size}": {meaning: "particle concentration reduction factor at {size} nm", plausible: [1, 100000]}
  f_r_primary: {meaning: mean reduction factor in the remover's primary calibration}
  f_r_validation: {meaning: mean reduction factor in the remover's validation}
  E_VPR: {meaning: share of tetracontane particles that the remover takes out, unit: "%"}
  N_tetracontane: {meaning: tetracontane particles ahead of the remover, unit: 1/cm^3}
  t_VPR_certificate: {meaning: "age of the older of the remover's two certificates, in months"}
  VPR_alarms: {meaning: whether the remover has temperature alarms, options: ["yes", "no"]}

rules:
  #: R49 Annex 4, A.8.2.1.3
  - id: counter_slope
    title: Slope of the counter's calibration, through the origin
    defines: a_1_PNC
    expr: sum(c_PNC * c_PNC_ref) / sum(c_PNC_ref^2)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, A.8.2.1.3
  - id: counter_factor_applied
    title: The counter applies its calibration factor itself
    nature: internal
    defines: k_PN
    method: applied
    if_given: PNC_factor
    when: {PNC_factor: applied}
    value: "1"
    given_within: "0"
    evidence: derived

  #: R49 Annex 4, A.8.2.1.3
  - id: counter_factor
    title: Calibration factor of the counter
    defines: k_PN
    method: not applied
    expr: 1 / a_1_PNC
    note: Where the counter applies the factor itself, set `PNC_factor` to applied.
    given_within: 0.5 %
    evidence: derived

  #: R49 Annex 4, A.8.2.1.3
  - id: counter_determination
    title: Linearity of the counter
    defines: r2_PNC
    expr: 1 - sum((c_PNC - a_1_PNC * c_PNC_ref)^2) / sum((c_PNC - mean(c_PNC))^2)
    note: The text forces the line through the origin. Its residuals are held against the spread about the mean.
    evidence: derived

  #: R49 Annex 4, A.8.2.1.3
  - id: counter_calibration
    title: The counter is within 10 % at six points with zero, and is linear
    require: >-
      count(c_PNC_ref) >= 6 and min(c_PNC_ref) < 1 and r2_PNC >= 0.97
      and max(abs(select(c_PNC, c_PNC_ref >= 1) / select(c_PNC_ref, c_PNC_ref >= 1) - 1)) <= 0.1
    note: The zero point is one below 1 per cm3, where the counter's range starts.
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.1.3
  - id: counter_low_points
    title: Against another counter, three points lie below 1000 per cm3
    when: {PNC_standard: counter}
    if_given: PNC_standard
    require: sum(c_PNC_ref < 1000) >= 3
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.4.8
  - id: counter_efficiency_23
    title: The counter finds 38 to 62 % of the particles of 23 nm
    require: 38 <= E_PNC_23 <= 62
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.4.8
  - id: counter_efficiency_41
    title: The counter finds over 90 % of the particles of 41 nm
    if_given: E_PNC_41
    require: E_PNC_41 > 90
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.1.1
  - id: counter_certificate
    title: The counter was calibrated within 12 months
    require: t_PNC_certificate <= 12
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.3.1
  - id: particle_zero
    title: Before the test, the filtered system reads under 0.5 per cm3
    require: c_PN_zero < 0.5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.3.2
  - id: counter_flow
    title: The flow into the counter is within 5 % of nominal
    require: 0.95 * Q_PNC_nominal <= Q_PNC <= 1.05 * Q_PNC_nominal
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.3.3
  - id: counter_daily
    title: The counter reads at most 0.2 per cm3 filtered, and at least 100 of ambient air
    require: max(c_PNC_zero) <= 0.2 and c_PNC_ambient >= 100
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.2.2, eq. 117
  - id: reduction_factor
    title: Particle concentration reduction factor at one size
    defines: f_r_{size}
    expr: N_in_{size} / N_out_{size}
    evidence: derived

  #: R49 Annex 4, A.8.2.2.2, eq. 118
  - id: mean_reduction_factor
    title: Mean particle concentration reduction factor
    defines: f_r
    expr: (f_r_30 + f_r_50 + f_r_100) / 3
    given_within: 2 %
    evidence: derived

  #: R49 Annex 4, A.8.2.2.1
  - id: remover_sizes
    title: The reduction at 30 nm is 95 to 130 % of that at 100 nm, and at 50 nm 95 to 120 %
    require: 0.95 * f_r_100 <= f_r_30 <= 1.30 * f_r_100 and 0.95 * f_r_100 <= f_r_50 <= 1.20 * f_r_100
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.2.2
  - id: remover_aerosol
    title: The remover is calibrated with at least 5000 particles per cm3
    if_given: [N_in_30, N_in_50, N_in_100]
    require: min(N_in_30, N_in_50, N_in_100) >= 5000
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.2.1
  - id: remover_validation
    title: The remover's validation is within 10 % of its primary calibration
    require: 0.9 * f_r_primary <= f_r_validation <= 1.1 * f_r_primary
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.2.3
  - id: remover_volatiles
    title: The remover takes out over 99 % of at least 10000 tetracontane particles per cm3
    require: E_VPR > 99 and N_tetracontane >= 10000
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.2.2.1
  - id: remover_certificate
    title: The remover was validated within 6 months, or 12 if it has temperature alarms
    require: t_VPR_certificate <= 6 or (t_VPR_certificate <= 12 and VPR_alarms is yes)
    seen_in: r49/07/s4
