# What `regcalc check` finds in each shipped version, by the fault of the law behind it.
the root of SEE:
  in: [r49/05/s0, r49/05/s1, r49/05/s2, r49/05/s3, r49/05/s4, r49/05/s5, r49/05/s6, r49/05/s7, r49/05/s8,
       r49/06/s0, r49/06/s1, r49/06/s2, r49/06/s3, r49/06/s4, gtr4/a0, gtr4/a1, gtr4/a3]
  findings:
    standard_error: [physics, across-versions]
the rest of change set A:
  in: [r49/05/s0, r49/05/s1, r49/05/s2, r49/05/s3, r49/05/s4, r49/05/s5, r49/05/s6, r49/05/s7, r49/05/s8,
       r49/06/s0, r49/06/s1, r49/06/s2, r49/06/s3, r49/06/s4]
  findings:
    carbon_factor: [physics, range, across-versions]
    flow_carbon_balance: [methods]
    fuel_factor_dry: [across-versions]
    propane_u: [physics, across-versions]
change set C:
  in: [r49/05/s0, r49/05/s1, r49/05/s2, r49/05/s3, r49/05/s4, r49/05/s5, r49/05/s6, r49/05/s7, r49/05/s8,
       r49/05/s9, r49/05/s10, r49/05/s10+oica-2021, r49/05/s11,
       r49/06/s0, r49/06/s1, r49/06/s2, r49/06/s3, r49/06/s4, r49/06/s5, r49/06/s6,
       gtr4/a0, gtr4/a1, gtr4/a1c1, gtr4/a2, gtr4/a3]
  findings:
    ssv_flow: [units, physics, range, across-versions]
    ssv_mass: [methods]
    ssv_constant: [physics, across-versions]
    ssv_discharge: [units, inverse, across-versions]
    reynolds_number: [units, physics, across-versions]
    reynolds_constant: [units, physics, across-versions]
    diluted_u_exact: [units, physics, range, methods, across-versions]
    drift_provision: [reference, across-versions]
no row for the humidity device:
  in: [r49/05/s0, r49/05/s1, r49/05/s2, r49/05/s3, r49/05/s4, r49/05/s5, r49/05/s6, r49/05/s7, r49/05/s8,
       r49/05/s9, r49/05/s10, r49/06/s0, r49/06/s1, r49/06/s2, r49/06/s3, r49/06/s4, r49/06/s5, r49/06/s6,
       r49/07/s0, r49/07/s1, gtr4/a0, gtr4/a1, gtr4/a1c1, gtr4/a2, gtr4/a3, gtr4/a3+corr-proposal, gtr4/a4]
  findings:
    linearity_table: [gap, across-versions]
the stray "1 -":
  in: [r49/06/s0]
  findings:
    dry_to_wet_carbon: [physics, range, methods]
the undefined k_f:
  in: [r49/06/s0, gtr4/a0, gtr4/a1, gtr4/a1c1, gtr4/a2, gtr4/a3]
  findings:
    dry_to_wet_fuel_flow: [undefined, across-versions]
    dry_to_wet_cooler: [undefined, across-versions]
k_w2 for k_w3:
  in: [r49/06/s0, r49/06/s1, r49/06/s2, r49/06/s3, r49/06/s4, r49/06/s5, r49/06/s6, r49/06/s7,
       r49/07/s0, r49/07/s1, r49/07/s2, r49/07/s3, r49/07/s4]
  findings:
    diluent_water: [defined-twice]
    dry_to_wet_diluent: [undefined]
k_w3, corrected in the 06 series alone:
  in: [r49/07/s0, r49/07/s1, r49/07/s2, r49/07/s3, r49/07/s4]
  findings:
    diluent_water: [across-versions]
the "and" of the demand rows:
  in: [gtr4/a0, gtr4/a1, gtr4/a1c1, gtr4/a2, gtr4/a3, gtr4/a4]
  findings:
    omission_min_demand: [condition]
    omission_max_demand: [condition]
the "or" of the idle row:
  in: [gtr4/a3+corr-proposal]
  findings:
    omission_idle: [condition]
Appendix 5's example for gases, which disagrees with the body:
  in: [r49/07/s4]
  findings:
    fuel_factor_wet: [example]
    dry_to_wet_fuel_flow: [example]
    raw_mass_tabulated: [example]
