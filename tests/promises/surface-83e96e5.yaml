# What commit 83e96e5 offers to programs. surface.py explains the notation.
"names": "Assessment Calculation Notice RegcalcError RegcalcWarning Result Verdict Version batch check diff docs export
  history identify redline report run schema template version versions"
"Assessment is a": "Calculation Mapping"
"Calculation is a": "Mapping"
"Notice()": "0:code 1:message code message"
"Notice() requires": "code message"
"RegcalcError is a": "Exception"
"RegcalcWarning is a": "Exception UserWarning"
"Result()": "0:value 1:unit unit value"
"Result() requires": "unit value"
"batch()": "0:tests jobs jobs=None out progress progress=... rules rules=None scheduler scheduler=None tests versions
  versions=()"
"batch() requires": "out tests"
"check()": "0:version rules rules=None version version=None"
"check() requires": ""
"diff()": "0:old 1:new inputs inputs=None new old rules rules=None values values=None"
"diff() requires": "new old"
"docs()": "0:version format format='html' out rules rules=None version version=None"
"docs() requires": "out"
"export()": "0:version 1:* inputs inputs=None out rules rules=None to use use=() values values=None version"
"export() requires": "out to version"
"history()": "0:rule rule rules rules=None version version=None"
"history() requires": "rule"
"identify()": "0:target 1:reported inputs inputs=None reported rules rules=None target use use=() values values=None"
"identify() requires": "reported target"
"redline()": "0:diff diff format format='html'"
"redline() requires": "diff"
"report()": "0:test 1:out out rules rules=None strict strict=False test use use=() version version=None"
"report() requires": "out test"
"run()": "0:test rules rules=None strict strict=False test use use=() version version=None"
"run() requires": "test"
"schema()": "0:kind kind"
"schema() requires": "kind"
"template()": "0:version 1:* rules rules=None table table=None use use=() values values=None version"
"template() requires": "version"
"version()": "0:selector rules rules=None selector"
"version() requires": "selector"
"versions()": "rules rules=None"
"versions() requires": ""
"Version.evaluate()": "** 0:* inputs inputs=None strict strict=False use use=() values values=None"
"Version.evaluate() requires": ""
"Version.compile()": "** 0:target target use use=()"
"Version.compile() requires": "target"
"Version.inputs()": "** 0:* inputs inputs=None use use=() values values=None"
"Version.inputs() requires": ""
"Version.show()": "0:rule rule rule=None"
"Version.show() requires": ""
"Calculation.explain() requires": ""
"Calculation.write_csv()": "0:path path"
"Calculation.write_csv() requires": "path"
"Calculation.to_json()": "steps steps=False"
"Calculation.to_json() requires": ""
"Assessment.explain() requires": ""
"Assessment.write_csv()": "0:path path"
"Assessment.write_csv() requires": "path"
"Assessment.to_json()": "steps steps=False"
"Assessment.to_json() requires": ""
"Version has": "compile evaluate id in_force inputs notices show title"
"Result has": "unit value"
"Calculation has": "explain notices results results.*.unit results.*.value rules rules[].cite rules[].evidence
  rules[].id rules[].origin runs to_json version write_csv"
"Assessment has": "conclusion explain notices notices[].code notices[].message outcome results results.*.unit
  results.*.value rules rules[].cite rules[].evidence rules[].id rules[].origin runs to_json verdicts verdicts[].cite
  verdicts[].clauses verdicts[].clauses[].bound verdicts[].clauses[].holds verdicts[].clauses[].subject
  verdicts[].clauses[].unit verdicts[].clauses[].value verdicts[].id verdicts[].limit verdicts[].status verdicts[].title
  version write_csv"
"Verdict has": "cite clauses id lacks limit status title"
"Verdict.limit has": "limit margin rounded unit unrounded"
"Notice has": "code message"
"inputs() has": "alternatives inputs"
"inputs().inputs[] has": "meaning name options unit"
"inputs().alternatives[] has": "cite needs rule symbol"
"diff() has": "changes changes[].affects changes[].causes changes[].causes[].date changes[].causes[].document
  changes[].causes[].reason changes[].causes[].title changes[].causes[].undone changes[].cite changes[].defines
  changes[].details changes[].details[].new changes[].details[].old changes[].details[].what changes[].id changes[].kind
  changes[].moves_numbers changes[].new changes[].old changes[].ratio changes[].symbols changes[].title
  changes[].undecided changes[].witness changes[].witness.new changes[].witness.old changes[].witness.point flipped
  flipped[].id flipped[].new flipped[].old impact impact.*.new impact.*.old impact.*.remainder impact.*.shares
  impact.*.unit impact.*.why new notices notices[].code notices[].message old restated to_json"
"history()[] has": "forms id lines lines.*[].action lines.*[].date lines.*[].form lines.*[].reason lines.*[].version
  title to_json"
"identify() has": "groups groups[].matches groups[].value groups[].versions not_calculable notices notices[].code
  notices[].message reported target to_json unit versions"
"check() has": "empirical findings findings[].check findings[].cite findings[].defines findings[].message
  findings[].place findings[].rule findings[].version rules_checked to_json versions"
"batch() has": "differences differences[].examples differences[].statuses differences[].tests differences[].verdict
  moved out outcomes resumed tests to_json versions"
"commands": "batch check diff docs eval export history identify inputs run schema show versions"
"regcalc": "--help --rules= --version -h"
"regcalc requires": ""
"regcalc versions": "--help --json --rules= -h argument-1"
"regcalc versions requires": ""
"regcalc show": "--help --json --rules= -h argument-1 argument-2"
"regcalc show requires": "argument-1"
"regcalc inputs": "--help --input= --json --rules= --template --use= -h -i= argument-1 argument-2 argument-2..."
"regcalc inputs requires": ""
"regcalc eval": "--explain --help --input= --json --out= --rules= --strict --use= -h -i= -o= argument-1 argument-2
  argument-2..."
"regcalc eval requires": "argument-1"
"regcalc run": "--explain --help --json --report= --rules= --strict --use= --version= -h argument-1"
"regcalc run requires": "argument-1"
"regcalc diff": "--format= --format=html --format=json --format=markdown --format=text --help --input= --json --out=
  --rules= -h -i= -o= argument-1 argument-2 argument-3 argument-3..."
"regcalc diff requires": "argument-1 argument-2"
"regcalc history": "--help --json --rules= --version= -h argument-1"
"regcalc history requires": "argument-1"
"regcalc identify": "--help --input= --json --rules= --use= -h -i= argument-1 argument-1..."
"regcalc identify requires": "argument-1"
"regcalc check": "--help --json --rules= -h argument-1"
"regcalc check requires": ""
"regcalc schema": "--help -h argument-1 argument-1=amendment argument-1=channels argument-1=rules argument-1=test"
"regcalc schema requires": "argument-1"
"regcalc docs": "--format= --format=html --format=latex --format=markdown --help --out= --rules= -h -o= argument-1"
"regcalc docs requires": "--out="
"regcalc batch": "--help --jobs= --json --out= --rules= --scheduler= --version= -h -o= argument-1 argument-1..."
"regcalc batch requires": "--out= argument-1"
"regcalc export": "--help --input= --out= --rules= --to= --to=python --to=vectors --to=xlsx --use= -h -i= -o= argument-1
  argument-2 argument-2..."
"regcalc export requires": "--out= --to= argument-1"
"versions --json": "notices notices[].code notices[].message versions versions[].held versions[].id versions[].in_force
  versions[].names versions[].title"
"notice codes": "assumption beyond-register corrected date-recalled evidence evident-reading gaps-filled implausible
  not-adopted not-calculable open-choice out-of-range resampled single-run text-inferred text-not-held unit-assumed
  unused-input unused-method window-assumed"
"show --json": "notices notices[].code notices[].message rules rules[].cite rules[].defines rules[].evidence rules[].id
  rules[].kind rules[].origin rules[].title rules[].wording version"
"inputs --json": "alternatives alternatives[].cite alternatives[].needs alternatives[].rule alternatives[].symbol inputs
  inputs[].meaning inputs[].name inputs[].options inputs[].unit template version"
"eval --json": "notices notices[].code notices[].message results results.* results.*.unit results.*.value rules
  rules[].cite rules[].evidence rules[].id rules[].origin runs runs.* runs.*.results runs.*.results.*
  runs.*.results.*.unit runs.*.results.*.value steps steps[].formula steps[].numbers steps[].remarks steps[].result
  steps[].result.unit steps[].result.value steps[].rule steps[].rule.cite steps[].rule.evidence steps[].rule.id
  steps[].rule.origin steps[].run steps[].symbol steps[].title version"
"run --json": "notices notices[].code notices[].message outcome results results.* results.*.unit results.*.value rules
  rules[].cite rules[].evidence rules[].id rules[].origin runs runs.* runs.*.results runs.*.results.*
  runs.*.results.*.unit runs.*.results.*.value steps steps[].formula steps[].numbers steps[].remarks steps[].result
  steps[].result.unit steps[].result.value steps[].rule steps[].rule.cite steps[].rule.evidence steps[].rule.id
  steps[].rule.origin steps[].run steps[].symbol steps[].title verdicts verdicts[].bound verdicts[].cite
  verdicts[].clauses verdicts[].clauses[].bound verdicts[].clauses[].holds verdicts[].clauses[].subject
  verdicts[].clauses[].unit verdicts[].clauses[].value verdicts[].id verdicts[].lacks verdicts[].limit
  verdicts[].margin_percent verdicts[].rounded verdicts[].status verdicts[].title verdicts[].unit verdicts[].unrounded
  verdicts[].value version"
"diff --json": "changes changes[].affects changes[].causes changes[].causes[].date changes[].causes[].document
  changes[].causes[].reason changes[].causes[].title changes[].causes[].undone changes[].cite changes[].defines
  changes[].details changes[].details[].new changes[].details[].old changes[].details[].what changes[].id changes[].kind
  changes[].moves_numbers changes[].new changes[].old changes[].ratio changes[].symbols changes[].title
  changes[].undecided changes[].witness changes[].witness.new changes[].witness.old changes[].witness.point
  changes[].witness.point.* flipped flipped[].id flipped[].new flipped[].old impact impact.* impact.*.new impact.*.old
  impact.*.remainder impact.*.shares impact.*.shares.* impact.*.unit impact.*.why new notices notices[].code
  notices[].message old restated"
"history --json": "rules rules[].forms rules[].id rules[].lines rules[].lines.* rules[].lines.*[].action
  rules[].lines.*[].date rules[].lines.*[].form rules[].lines.*[].reason rules[].lines.*[].version rules[].title"
"identify --json": "groups groups[].matches groups[].value groups[].versions not_calculable notices notices[].code
  notices[].message reported target unit versions"
"check --json": "empirical findings findings[].check findings[].cite findings[].defines findings[].message
  findings[].place findings[].rule findings[].version rules_checked versions"
"batch --json": "differences differences[].examples differences[].statuses differences[].tests differences[].verdict
  moved out outcomes outcomes.* resumed tests versions"
"export --to vectors": "cases cases[].differs_in cases[].differs_in[].results cases[].differs_in[].results.*
  cases[].differs_in[].versions cases[].expected cases[].expected.* cases[].inputs cases[].inputs.* cases[].purpose
  choices choices.* generator notices notices[].code notices[].message relative_tolerance rules_sha256 targets units
  units.* version"
"versions": "gtr4/a0 gtr4/a1 gtr4/a1c1 gtr4/a2 gtr4/a3 gtr4/a3+corr-proposal gtr4/a4 r49/05/s0 r49/05/s1 r49/05/s10
  r49/05/s10+oica-2021 r49/05/s11 r49/05/s2 r49/05/s3 r49/05/s4 r49/05/s5 r49/05/s6 r49/05/s7 r49/05/s8 r49/05/s9
  r49/06/s0 r49/06/s1 r49/06/s2 r49/06/s3 r49/06/s4 r49/06/s5 r49/06/s6 r49/06/s7 r49/06/s8 r49/07/s0 r49/07/s1
  r49/07/s2"
"rules of r49/05, rules of r49/06, rules of r49/07, rules of gtr4": "actual_at_1hz actual_work air_molar_mass
  atmosphere_natural atmosphere_positive atmosphere_turbo background_correction buoyancy carbon_content carbon_factor
  cfv_calibration cfv_mass cfv_mass_interval co2_quench compensated_mass concentration_result converter
  converter_calibration_step converter_efficiency converter_last_step converter_return converter_span_gas
  corrected_concentration cycle_validation deterioration_added deterioration_multiplied determination diluent_dry_to_wet
  diluent_molar_mass diluent_temperature diluent_water diluted_dry_to_wet diluted_mass diluted_mass_compensated
  diluted_u_exact diluted_u_hydrocarbons diluted_u_values diluted_water dilution_factor dilution_factor_gas
  dilution_provision dilution_ratio dilution_ratios drift_agreement drift_basis drift_basis_limit drift_check_time
  drift_corrected drift_correction drift_effect drift_provision drift_size drift_uncorrected drift_verification
  dry_air_flow dry_pressure dry_to_wet_carbon dry_to_wet_cooler dry_to_wet_diluent dry_to_wet_diluted
  dry_to_wet_diluted_dry dry_to_wet_fuel_flow dryer dryer_humidity equivalent_diluted_flow equivalent_diluted_mass
  exact_u_density exact_u_molar excess_air exhaust_density exhaust_density_tabulated exhaust_molar_mass fid_fuel
  filter_density filter_sample filter_temperature flow_air_and_fuel flow_air_and_lambda flow_carbon_balance flow_tracer
  fuel_factor_dry fuel_factor_wet fuel_molar_mass full_load_torque gas_density gas_molar_masses high_speed
  humidity_factor humidity_factor_compression humidity_factor_positive humidity_from_dew_point humidity_from_relative
  humidity_on_nox humidity_on_others humidity_provision hydrocarbon_molar_mass hydrogen_content hydrogen_ratio
  intake_water kept_actual kept_reference linearity linearity_error linearity_maximum linearity_offset linearity_table
  low_speed maximum_power maximum_test_speed maximum_torque measured_power methane_cutter motoring_torque_fraction
  motoring_torque_mapped nitrogen_content nitrogen_ratio nmhc_chromatograph nmhc_cutter no_auxiliaries
  no_demand_omissions no_deterioration no_regeneration non_methane_molar_mass omission_at_demand omission_demand_signal
  omission_idle omission_max_demand omission_min_demand omission_motoring oxygen_content oxygen_ratio particulate_sample
  pdp_calibration pdp_correlation pdp_mass pdp_mass_interval pm_background pm_dilution_ratio pm_full_flow
  pm_sampling_ratio points_kept power power_with_auxiliaries preferred_speed propane_check propane_mass propane_u quench
  raw_dry_to_wet raw_mass_exact raw_mass_flow raw_mass_tabulated raw_u_values reference_at_1hz reference_power
  reference_speed reference_times_recorded reference_times_scheduled reference_times_whsc reference_torque
  reference_work regeneration_added regeneration_direction_down regeneration_direction_up regeneration_down_additive
  regeneration_down_multiplicative regeneration_multiplied regeneration_up_additive regeneration_up_multiplicative
  regeneration_weighting regression_intercept regression_slope residence_full_flow residence_partial_flow
  reynolds_constant reynolds_number rounding rounding_particle_number run_mass run_work sample_times sampling_probe
  sampling_rate sampling_ratio saturation_pressure secondary_residence_time specific_emission speed_95 ssv_constant
  ssv_discharge ssv_flow ssv_mass ssv_mass_interval standard_error stoichiometric_defaults stoichiometric_factor
  stoichiometric_ratio sulphur_content sulphur_ratio sutherland_coefficient sutherland_temperature time_lag
  uncorrected_emission validation_seconds validation_times viscosity water_quench weighing_air_density weight_density
  weighted_emission whsc_modes whsc_ramp whsc_speed whsc_tolerances whsc_torque whtc_tolerances work_ratio work_share"
"rules of r49/05": "control_emission control_excess control_interpolation converter_calibration_step_4a
  converter_last_step_4a esc_emission esc_modes esc_rows_in_order esc_rows_numbered esc_speeds esc_u_values fid_fuel_4a
  humidity_factor_4a humidity_provision_4a humidity_range limit_smoke limits_gases limits_methane limits_particulates
  low_speed_4a nox_control rounding_smoke"
"rules of r49/05, rules of r49/06, rules of r49/07": "limit particle_number_full_flow particle_number_partial_flow"
"requirements of r49/05, requirements of r49/06, requirements of r49/07, requirements of gtr4": "converter
  converter_return converter_span_gas diluent_temperature dilution_ratios drift_CH4 drift_CO drift_CO2 drift_HC
  drift_NMC drift_NOx drift_O2 drift_check_time drift_effect_CH4 drift_effect_CO drift_effect_CO2 drift_effect_HC
  drift_effect_NOx dryer fid_fuel filter_temperature linearity propane_check quench residence_time
  secondary_residence_time validation_power validation_speed validation_torque work_ratio"
"requirements of r49/05": "humidity_range limit_smoke nox_control"
"requirements of r49/05, requirements of r49/06, requirements of r49/07": "limit_CH4 limit_CO limit_HC limit_NH3
  limit_NMHC limit_NOx limit_PM limit_PN"
"rules of r49/06, rules of r49/07": "assigned_deterioration euro_vi_limits"
"rules of gtr4": "partial_flow_controller sample_flow_controller"
"symbols of r49/05/s11, symbols of r49/06/s8, symbols of r49/07/s2, symbols of gtr4/a4": "AF_st[1]
  A_0[(m^3/min)·(K^0.5/kPa)·(1/mm^2)] A_1[(kg/m^3)·(min/s)·(mm/m)] C_d[1] DF_CH4[any] DF_CO[any] DF_HC[any] DF_NH3[any]
  DF_NMHC[any] DF_NOx[any] DF_PM[any] DF_PN[any] D[1] E_CO2[%] E_E[1] E_H2O[%] E_M[1] E_NOx[%] FID_balance=helium
  FID_balance=nitrogen F_S[%] H_a[g/kg] H_d[g/kg] H_dryer[g/kg] K_v[m^3·K^0.5/(s·kPa)] L_CH4[g/kWh] L_CH4_places[1]
  L_CO[g/kWh] L_CO_places[1] L_HC[g/kWh] L_HC_places[1] L_NH3[ppm] L_NH3_places[1] L_NMHC[g/kWh] L_NMHC_places[1]
  L_NOx[g/kWh] L_NOx_places[1] L_PM[g/kWh] L_PM_places[1] L_PN[1/kWh] L_PN_places[1] M[N·m] M_CH4[g/mol] M_CO2[g/mol]
  M_CO[g/mol] M_HC[g/mol] M_NMHC[g/mol] M_NOx[g/mol] M_O2[g/mol] M_a[g/mol] M_act[N·m] M_d[g/mol] M_drag[N·m] M_e[g/mol]
  M_f[N·m] M_fuel[g/mol] M_map[N·m] M_map_max[N·m] M_max[N·m] M_mode[%] M_mot[N·m] M_norm[%] M_r[N·m] M_ref[N·m]
  M_ref_i[N·m] P[kW] P_act[kW] P_f[kW] P_m[kW] P_max[kW] P_r[kW] P_ref[kW] P_ref_i[kW] Q_SSV[m^3/s] R_a[%] Re[1]
  SEE[any] SEE_max_power[kW] SEE_max_speed[1/min] SEE_max_torque[N·m] SEE_power[kW] SEE_speed[1/min] SEE_torque[N·m]
  S[K] T[K] T_a[K] T_a_gross[K] T_a_tare[K] T_dew[K] T_diluent[K] T_dryer[K] T_filter[K] V_0[m^3] W_act[kWh]
  W_act_cold[kWh] W_act_hot[kWh] W_ratio[%] W_ref[kWh] X_0[s] a_0[any] a_0_max_power[kW] a_0_max_speed[1/min]
  a_0_max_torque[N·m] a_0_power[kW] a_0_speed[1/min] a_0_torque[N·m] a_1[1] a_1_max_power[1] a_1_max_speed[1]
  a_1_max_torque[1] a_1_min_power[1] a_1_min_speed[1] a_1_min_torque[1] a_1_power[1] a_1_speed[1] a_1_torque[1] alpha[1]
  aspiration=mechanical aspiration=natural aspiration=turbo b[kg/(m·s·K^0.5)] c_CH4_net[ppm] c_CH4b[ppm] c_CH4b_cor[ppm]
  c_CH4bd[ppm] c_CH4bd_cor[ppm] c_CH4d[ppm] c_CH4d_cor[ppm] c_CH4e[ppm] c_CH4e_cor[ppm] c_CH4ed[ppm] c_CH4ed_cor[ppm]
  c_CH4h[ppm] c_CH4w[ppm] c_CH4w_cor[ppm] c_CO2_net[ppm] c_CO2b[%] c_CO2b_cor[%] c_CO2bd[%] c_CO2bd_cor[%] c_CO2d[%]
  c_CO2d_a[%] c_CO2d_cor[%] c_CO2e[%] c_CO2e_cor[%] c_CO2ed[%] c_CO2ed_cor[%] c_CO2h[ppm] c_CO2w[%] c_CO2w_cor[%]
  c_CO_net[ppm] c_COb[ppm] c_COb_cor[ppm] c_CObd[ppm] c_CObd_cor[ppm] c_COd[ppm] c_COd_cor[ppm] c_COe[ppm]
  c_COe_cor[ppm] c_COed[ppm] c_COed_cor[ppm] c_COh[ppm] c_COw[ppm] c_COw_cor[ppm] c_FID_CO2[ppm] c_FID_H2[%]
  c_FID_HC[ppm] c_FS_CH4[ppm] c_FS_CO2[%] c_FS_CO[ppm] c_FS_HC[ppm] c_FS_NMC[ppm] c_FS_NMHC[ppm] c_FS_NOx[ppm]
  c_FS_O2[ppm] c_HC_net[ppm] c_HCb[ppm] c_HCb_cor[ppm] c_HCbd[ppm] c_HCbd_cor[ppm] c_HCd[ppm] c_HCd_cor[ppm] c_HCe[ppm]
  c_HCe_cor[ppm] c_HCed[ppm] c_HCed_cor[ppm] c_HCh[ppm] c_HCw[ppm] c_HCw_cor[ppm] c_NMCb[ppm] c_NMCb_cor[ppm]
  c_NMCbd[ppm] c_NMCbd_cor[ppm] c_NMCd[ppm] c_NMCd_cor[ppm] c_NMCe[ppm] c_NMCe_cor[ppm] c_NMCed[ppm] c_NMCed_cor[ppm]
  c_NMCw[ppm] c_NMCw_cor[ppm] c_NMHC_net[ppm] c_NMHCb[ppm] c_NMHCb_cor[ppm] c_NMHCbd[ppm] c_NMHCbd_cor[ppm] c_NMHCd[ppm]
  c_NMHCd_cor[ppm] c_NMHCe[ppm] c_NMHCe_cor[ppm] c_NMHCed[ppm] c_NMHCed_cor[ppm] c_NMHCh[ppm] c_NMHCw[ppm]
  c_NMHCw_cor[ppm] c_NOx_net[ppm] c_NOxb[ppm] c_NOxb_cor[ppm] c_NOxbd[ppm] c_NOxbd_cor[ppm] c_NOxd[ppm] c_NOxd_cor[ppm]
  c_NOxe[ppm] c_NOxe_cor[ppm] c_NOxed[ppm] c_NOxed_cor[ppm] c_NOxh[ppm] c_NOxw[ppm] c_NOxw_cor[ppm] c_O2_net[ppm]
  c_O2b[ppm] c_O2b_cor[ppm] c_O2bd[ppm] c_O2bd_cor[ppm] c_O2d[ppm] c_O2d_cor[ppm] c_O2e[ppm] c_O2e_cor[ppm] c_O2ed[ppm]
  c_O2ed_cor[ppm] c_O2h[ppm] c_O2w[ppm] c_O2w_cor[ppm] c_conv_a[ppm] c_conv_b[ppm] c_conv_c[ppm] c_conv_d[ppm]
  c_conv_end[ppm] c_conv_span[ppm] c_mix[ppm] c_post_s_CH4[ppm] c_post_s_CO2[%] c_post_s_CO[ppm] c_post_s_HC[ppm]
  c_post_s_NMC[ppm] c_post_s_NMHC[ppm] c_post_s_NOx[ppm] c_post_s_O2[ppm] c_post_z_CH4[ppm] c_post_z_CO2[%]
  c_post_z_CO[ppm] c_post_z_HC[ppm] c_post_z_NMC[ppm] c_post_z_NMHC[ppm] c_post_z_NOx[ppm] c_post_z_O2[ppm]
  c_pre_s_CH4[ppm] c_pre_s_CO2[%] c_pre_s_CO[ppm] c_pre_s_HC[ppm] c_pre_s_NMC[ppm] c_pre_s_NMHC[ppm] c_pre_s_NOx[ppm]
  c_pre_s_O2[ppm] c_pre_z_CH4[ppm] c_pre_z_CO2[%] c_pre_z_CO[ppm] c_pre_z_HC[ppm] c_pre_z_NMC[ppm] c_pre_z_NMHC[ppm]
  c_pre_z_NOx[ppm] c_pre_z_O2[ppm] c_propane[ppm] c_quench_A[%] c_quench_B[%] c_quench_C[ppm] c_quench_D[ppm]
  c_ref_s_CH4[ppm] c_ref_s_CO2[%] c_ref_s_CO[ppm] c_ref_s_HC[ppm] c_ref_s_NMC[ppm] c_ref_s_NMHC[ppm] c_ref_s_NOx[ppm]
  c_ref_s_O2[ppm] c_ref_z_CH4[ppm] c_ref_z_CO2[%] c_ref_z_CO[ppm] c_ref_z_HC[ppm] c_ref_z_NMC[ppm] c_ref_z_NMHC[ppm]
  c_ref_z_NOx[ppm] c_ref_z_O2[ppm] c_span_NO2[ppm] c_span_NO[ppm] c_tracer_b[ppm] c_water_C[ppm] c_water_De[ppm]
  c_water_H[%] c_water_Hm[%] corrected_CH4[flag] corrected_CO2[flag] corrected_CO[flag] corrected_HC[flag]
  corrected_NMC[flag] corrected_NMHC[flag] corrected_NOx[flag] corrected_O2[flag] cycle=WHSC cycle=WHTC d_CH4[%]
  d_CO2[%] d_CO[%] d_HC[%] d_NMC[%] d_NMHC[%] d_NOx[%] d_O2[%] d_V[mm] delta[1] demand[%] demand_omits=speed
  demand_omits=torque deterioration=additive deterioration=multiplicative deterioration=none dilution=full
  dilution=partial dp_p[kPa] e_CH4[g/kWh] e_CH4_basis[g/kWh] e_CH4_drift[g/kWh] e_CH4_final[g/kWh] e_CH4_reg[g/kWh]
  e_CH4_rounded[g/kWh] e_CH4_uncor[g/kWh] e_CO2[g/kWh] e_CO2_basis[g/kWh] e_CO2_drift[g/kWh] e_CO2_uncor[g/kWh]
  e_CO[g/kWh] e_CO_basis[g/kWh] e_CO_drift[g/kWh] e_CO_final[g/kWh] e_CO_reg[g/kWh] e_CO_rounded[g/kWh]
  e_CO_uncor[g/kWh] e_HC[g/kWh] e_HC_basis[g/kWh] e_HC_drift[g/kWh] e_HC_final[g/kWh] e_HC_reg[g/kWh]
  e_HC_rounded[g/kWh] e_HC_uncor[g/kWh] e_NH3[ppm] e_NH3_final[ppm] e_NH3_reg[ppm] e_NH3_rounded[ppm] e_NMHC[g/kWh]
  e_NMHC_basis[g/kWh] e_NMHC_drift[g/kWh] e_NMHC_final[g/kWh] e_NMHC_reg[g/kWh] e_NMHC_rounded[g/kWh]
  e_NMHC_uncor[g/kWh] e_NOx[g/kWh] e_NOx_basis[g/kWh] e_NOx_drift[g/kWh] e_NOx_final[g/kWh] e_NOx_reg[g/kWh]
  e_NOx_rounded[g/kWh] e_NOx_uncor[g/kWh] e_O2[g/kWh] e_O2_basis[g/kWh] e_O2_drift[g/kWh] e_O2_uncor[g/kWh] e_PM[g/kWh]
  e_PM_final[g/kWh] e_PM_reg[g/kWh] e_PM_rounded[g/kWh] e_PN[1/kWh] e_PN_final[1/kWh] e_PN_reg[1/kWh]
  e_PN_rounded[1/kWh] e_mean[g/kWh] e_mean_CH4[g/kWh] e_mean_CO[g/kWh] e_mean_HC[g/kWh] e_mean_NMHC[g/kWh]
  e_mean_NOx[g/kWh] e_mean_PM[g/kWh] e_mean_PN[1/kWh] e_r[g/kWh] e_r_CH4[g/kWh] e_r_CO[g/kWh] e_r_HC[g/kWh]
  e_r_NMHC[g/kWh] e_r_NOx[g/kWh] e_r_PM[g/kWh] e_r_PN[1/kWh] e_w[g/kWh] e_w_CH4[g/kWh] e_w_CO[g/kWh] e_w_HC[g/kWh]
  e_w_NMHC[g/kWh] e_w_NOx[g/kWh] e_w_PM[g/kWh] e_w_PN[1/kWh] epsilon[1] f[Hz] f_a[1] filter=glass_fibre filter=membrane
  filter=membrane_with_ring fuel=butane fuel=cng fuel=diesel fuel=e85 fuel=ed95 fuel=lpg fuel=petrol fuel=propane
  gamma[1] ignition=compression ignition=positive instrument=airflow instrument=diluent_flow
  instrument=diluted_exhaust_gas_flow instrument=engine_speed instrument=engine_torque instrument=exhaust_gas_flow
  instrument=fuel_flow instrument=gas_analyzer instrument=gas_divider instrument=humidity instrument=pm_balance
  instrument=pressure instrument=sample_flow instrument=temperature k_CH4[1] k_CO2[1] k_CO[1] k_HC[1] k_NMHC[1] k_NOx[1]
  k_O2[1] k_c[1] k_f_w[m^3/kg] k_fd[m^3/kg] k_h[1] k_h_D[1] k_h_G[1] k_r_CH4[any] k_r_CO[any] k_r_HC[any] k_r_NMHC[any]
  k_r_NOx[any] k_r_PM[any] k_r_PN[any] k_r_d[any] k_r_d_CH4[any] k_r_d_CO[any] k_r_d_HC[any] k_r_d_NMHC[any]
  k_r_d_NOx[any] k_r_d_PM[any] k_r_d_PN[any] k_r_u[any] k_r_u_CH4[any] k_r_u_CO[any] k_r_u_HC[any] k_r_u_NMHC[any]
  k_r_u_NOx[any] k_r_u_PM[any] k_r_u_PN[any] k_w1[1] k_w2[1] k_w3[1] k_w_d[1] k_w_e[1] k_w_r[1] keep_power[flag]
  keep_speed[flag] keep_torque[flag] lambda[1] lin_SEE[%] lin_SEE_max[%] lin_offset[%] lin_offset_max[%] lin_r2_min[1]
  lin_slope_max[1] lin_slope_min[1] m_CH4[g] m_CH4_cold[g] m_CH4_hot[g] m_CO2[g] m_CO2_cold[g] m_CO2_hot[g] m_CO[g]
  m_CO_cold[g] m_CO_hot[g] m_HC[g] m_HC_cold[g] m_HC_hot[g] m_NMHC[g] m_NMHC_cold[g] m_NMHC_hot[g] m_NOx[g]
  m_NOx_cold[g] m_NOx_hot[g] m_O2[g] m_O2_cold[g] m_O2_hot[g] m_PM[g] m_PM_cold[g] m_PM_hot[g] m_PN[1] m_PN_cold[1]
  m_PN_hot[1] m_b[mg] m_ed[kg] m_ed_i[kg] m_ed_propane[kg] m_edf[kg] m_ew[kg] m_f[mg] m_f_gross[mg] m_f_tare[mg] m_p[mg]
  m_propane[g] m_propane_in[g] m_sd[kg] m_se[kg] m_sed[kg] m_sep[kg] m_set[kg] m_ssd[kg] m_uncor[mg] m_uncor_gross[mg]
  m_uncor_tare[mg] mu[kg/(m·s)] n[1/min] n_95h[1/min] n_act[1/min] n_drag[1/min] n_hi[1/min] n_idle[1/min] n_lo[1/min]
  n_map[1/min] n_mode[%] n_norm[%] n_p[1] n_p_i[1] n_pref[1/min] n_pump[1/s] n_r[1] n_ref[1/min] n_ref_i[1/min] n_t[1]
  n_test_max[1/min] omit_demand[flag] omit_demand_speed[flag] omit_demand_torque[flag] omit_idle[flag]
  omit_max_demand[flag] omit_min_demand[flag] omit_motoring[flag] p_a[kPa] p_b[kPa] p_b_gross[kPa] p_b_tare[kPa]
  p_dew[kPa] p_dryer[kPa] p_out[kPa] p_p[kPa] p_r[kPa] p_s[kPa] q_CVS[m^3/s] q_mCH4[g/h] q_mCO2[g/h] q_mCO[g/h]
  q_mHC[g/h] q_mNMHC[g/h] q_mNOx[g/h] q_mO2[g/h] q_mad[kg/s] q_maw[kg/s] q_mdew[kg/s] q_mdw[kg/s] q_medf[kg/s]
  q_mew[kg/s] q_mf[kg/s] q_vt[cm^3/min] r2[1] r2_min_power[1] r2_min_speed[1] r2_min_torque[1] r2_power[1] r2_speed[1]
  r2_torque[1] r_D[1] r_d[1] r_d_min[1] r_d_primary[1] r_h[1] r_p[1] r_s[1] regenerated=no regenerated=yes
  regeneration=additive regeneration=multiplicative regeneration=none rho_CH4[kg/m^3] rho_CO2[kg/m^3] rho_CO[kg/m^3]
  rho_HC[kg/m^3] rho_NMHC[kg/m^3] rho_NOx[kg/m^3] rho_O2[kg/m^3] rho_a[kg/m^3] rho_a_gross[kg/m^3] rho_a_tare[kg/m^3]
  rho_e[kg/m^3] rho_e_tab[kg/m^3] rho_f[kg/m^3] rho_w[kg/m^3] t[s] t_1Hz[s] t_cycle[s] t_drift_check[min] t_lag[s]
  t_mode[s] t_ramp[s] t_ref[s] t_residence[s] t_secondary[s] t_val[s] u_CH4[g/(kg·ppm)] u_CH4_dil[g/(kg·ppm)]
  u_CH4_exact[g/(kg·ppm)] u_CO2[g/(kg·ppm)] u_CO2_dil[g/(kg·ppm)] u_CO2_exact[g/(kg·ppm)] u_CO[g/(kg·ppm)]
  u_CO_dil[g/(kg·ppm)] u_CO_exact[g/(kg·ppm)] u_HC[g/(kg·ppm)] u_HC_dil[g/(kg·ppm)] u_HC_exact[g/(kg·ppm)]
  u_NMHC[g/(kg·ppm)] u_NMHC_dil[g/(kg·ppm)] u_NMHC_exact[g/(kg·ppm)] u_NOx[g/(kg·ppm)] u_NOx_dil[g/(kg·ppm)]
  u_NOx_exact[g/(kg·ppm)] u_O2[g/(kg·ppm)] u_O2_dil[g/(kg·ppm)] u_O2_exact[g/(kg·ppm)] u_propane[g/(kg·ppm)] w_ALF[%]
  w_BET[%] w_DEL[%] w_EPS[%] w_GAM[%] x[any] x_max[any] x_power[kW] x_speed[1/min] x_torque[N·m] y[any] y_power[kW]
  y_speed[1/min] y_torque[N·m]"
"symbols of r49/05/s11": "E_Z[g/kWh] L_smoke[1/m] L_smoke_places[1] M_Z[N·m] NOx_diff[%] WF[1] WF_ESC[1] annex=4A
  annex=4B cycle=ESC cycle=ETC e_NOx_Z[g/kWh] e_smoke[1/m] e_smoke_rounded[1/m] engine_size=other engine_size=small
  load[%] load_ESC[%] mode[1] mode_ESC[1] n_A[1/min] n_B[1/min] n_C[1/min] n_ESC[1/min] n_Z[1/min] q_mNOx_Z[g/h]
  q_mPM[g/h] stage=A stage=B1 stage=B2 stage=C"
"symbols of r49/05/s11, symbols of r49/06/s8, symbols of r49/07/s2": "c_s[1/cm^3] f_r[1] k_PN[1]"
"symbols of r49/06/s8, symbols of r49/07/s2": "deterioration=assigned"
