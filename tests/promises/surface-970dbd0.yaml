# What commit 970dbd0 offers to programs. surface.py explains the notation.
"names": "Assessment Calculation Notice RegcalcError RegcalcWarning Result SHIPPED Verdict Version align batch check
  diff docs export history identify import_document proposal redline report run schema template version versions"
"Assessment is a": "Calculation Mapping"
"Calculation is a": "Mapping"
"Notice()": "0:code 1:message code message"
"Notice() requires": "code message"
"RegcalcError is a": "Exception"
"RegcalcWarning is a": "Exception UserWarning"
"Result()": "0:value 1:unit unit value"
"Result() requires": "unit value"
"align()": "0:test plot plot=None rules rules=None test version version=None"
"align() requires": "test"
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
"import_document()": "0:document against confirm confirm=False document out out=None rules rules=None"
"import_document() requires": "against document"
"proposal()": "0:diff diff out"
"proposal() requires": "diff out"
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
"Version.show()": "0:rule as_draft as_draft=False rule rule=None"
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
"Assessment has": "conclusion declared explain failure not_shown notices notices[].code notices[].message outcome
  reasons results results.*.unit results.*.value rules rules[].cite rules[].evidence rules[].id rules[].origin runs
  to_json verdicts verdicts[].cite verdicts[].clauses verdicts[].clauses[].bound verdicts[].clauses[].holds
  verdicts[].clauses[].subject verdicts[].clauses[].unit verdicts[].clauses[].value verdicts[].id verdicts[].limit
  verdicts[].role verdicts[].status verdicts[].title version write_csv"
"Verdict has": "cite clauses id lacks limit status title"
"Verdict.limit has": "limit margin rounded unit unrounded"
"Notice has": "code message"
"inputs() has": "alternatives inputs"
"inputs().inputs[] has": "meaning name options unit"
"inputs().alternatives[] has": "cite needs rule symbol"
"diff() has": "changes changes[].affects changes[].causes changes[].causes[].date changes[].causes[].document
  changes[].causes[].reason changes[].causes[].title changes[].causes[].undone changes[].cite changes[].defines
  changes[].details changes[].details[].new changes[].details[].old changes[].details[].what changes[].id changes[].kind
  changes[].moves_numbers changes[].new changes[].old changes[].part changes[].ratio changes[].symbols changes[].title
  changes[].undecided changes[].witness changes[].witness.new changes[].witness.old changes[].witness.plausible
  changes[].witness.point covers flipped flipped[].id flipped[].new flipped[].old impact impact.*.new impact.*.old
  impact.*.remainder impact.*.shares impact.*.unit impact.*.why new notices notices[].code notices[].message old outcome
  outcome.new outcome.new_conclusion outcome.old outcome.old_conclusion restated to_json"
"history()[] has": "forms id lines lines.*[].action lines.*[].date lines.*[].form lines.*[].reason lines.*[].version
  title to_json"
"identify() has": "groups groups[].matches groups[].value groups[].versions not_calculable notices notices[].code
  notices[].message reported target to_json unit versions"
"check() has": "empirical findings findings[].check findings[].cite findings[].defines findings[].message
  findings[].place findings[].rule findings[].version inherited inherited[].check inherited[].cite inherited[].defines
  inherited[].message inherited[].place inherited[].rule inherited[].version mended parents parents[].command
  parents[].parent parents[].version rules_checked to_json versions"
"batch() has": "differences differences[].examples differences[].statuses differences[].tests differences[].verdict
  moved out outcomes resumed skipped tests to_json versions"
"commands": "align batch check diff docs eval export history identify import inputs run schema show versions"
"regcalc": "--add-rules= --help --rules= --version -h"
"regcalc requires": ""
"regcalc versions": "--add-rules= --help --json --rules= -h argument-1"
"regcalc versions requires": ""
"regcalc show": "--add-rules= --help --json --rules= --yaml -h argument-1 argument-2"
"regcalc show requires": "argument-1"
"regcalc inputs": "--add-rules= --help --input= --json --rules= --template --use= -h -i= argument-1 argument-2
  argument-2..."
"regcalc inputs requires": ""
"regcalc align": "--add-rules= --help --json --plot= --rules= --version= -h argument-1"
"regcalc align requires": "argument-1"
"regcalc eval": "--add-rules= --explain --help --input= --json --out= --rules= --strict --use= -h -i= -o= argument-1
  argument-2 argument-2..."
"regcalc eval requires": "argument-1"
"regcalc run": "--add-rules= --all --explain --help --json --report= --rules= --strict --use= --version= -h argument-1"
"regcalc run requires": "argument-1"
"regcalc diff": "--add-rules= --brief --format= --format=docx --format=html --format=json --format=markdown
  --format=proposal --format=text --help --input= --json --out= --rules= -h -i= -o= argument-1 argument-2 argument-3
  argument-3..."
"regcalc diff requires": "argument-1 argument-2"
"regcalc history": "--add-rules= --help --json --rules= --version= -h argument-1"
"regcalc history requires": "argument-1"
"regcalc identify": "--add-rules= --help --input= --json --rules= --use= -h -i= argument-1 argument-1..."
"regcalc identify requires": "argument-1"
"regcalc check": "--add-rules= --help --json --rules= -h argument-1"
"regcalc check requires": ""
"regcalc import": "--add-rules= --against= --confirm --help --json --out= --rules= -h -o= argument-1"
"regcalc import requires": "--against= argument-1"
"regcalc schema": "--help -h argument-1 argument-1=amendment argument-1=channels argument-1=rules argument-1=test"
"regcalc schema requires": "argument-1"
"regcalc docs": "--add-rules= --format= --format=docx --format=html --format=latex --format=markdown --help --out=
  --rules= -h -o= argument-1"
"regcalc docs requires": "--out="
"regcalc batch": "--add-rules= --help --jobs= --json --out= --rules= --scheduler= --version= -h -o= argument-1
  argument-1..."
"regcalc batch requires": "--out= argument-1"
"regcalc export": "--add-rules= --help --input= --out= --rules= --to= --to=python --to=vectors --to=xlsx --use= -h -i=
  -o= argument-1 argument-2 argument-2..."
"regcalc export requires": "--out= --to= argument-1"
"versions --json": "notices notices[].code notices[].message versions versions[].held versions[].id versions[].in_force
  versions[].names versions[].title"
"notice codes": "assumption beyond-register corrected date-recalled evidence evident-reading gaps-filled implausible
  not-adopted not-calculable open-choice out-of-range resampled single-run text-inferred text-not-held unit-assumed
  unused-input unused-method window-assumed"
"show --json": "notices notices[].code notices[].message rules rules[].cite rules[].defines rules[].evidence rules[].id
  rules[].kind rules[].origin rules[].seen_in rules[].title rules[].wording version"
"inputs --json": "alternatives alternatives[].cite alternatives[].needs alternatives[].rule alternatives[].symbol inputs
  inputs[].meaning inputs[].name inputs[].options inputs[].unit template version"
"eval --json": "corrected corrected.notices corrected.notices[].code corrected.notices[].message corrected.results
  corrected.results.* corrected.results.*.unit corrected.results.*.value corrected.rules corrected.rules[].cite
  corrected.rules[].evidence corrected.rules[].id corrected.rules[].origin corrected.runs corrected.runs.*
  corrected.runs.*.results corrected.runs.*.results.* corrected.runs.*.results.*.unit corrected.runs.*.results.*.value
  corrected.version notices notices[].code notices[].message results results.* results.*.unit results.*.value rules
  rules[].cite rules[].evidence rules[].id rules[].origin runs runs.* runs.*.results runs.*.results.*
  runs.*.results.*.unit runs.*.results.*.value steps steps[].formula steps[].numbers steps[].remarks steps[].result
  steps[].result.unit steps[].result.value steps[].rule steps[].rule.cite steps[].rule.evidence steps[].rule.id
  steps[].rule.origin steps[].run steps[].symbol steps[].title version"
"run --json": "declared failure not_shown notices notices[].code notices[].message outcome reasons results results.*
  results.*.unit results.*.value rules rules[].cite rules[].evidence rules[].id rules[].origin runs runs.*
  runs.*.results runs.*.results.* runs.*.results.*.unit runs.*.results.*.value steps steps[].formula steps[].numbers
  steps[].remarks steps[].result steps[].result.unit steps[].result.value steps[].rule steps[].rule.cite
  steps[].rule.evidence steps[].rule.id steps[].rule.origin steps[].run steps[].symbol steps[].title verdicts
  verdicts[].bound verdicts[].cite verdicts[].clauses verdicts[].clauses[].bound verdicts[].clauses[].holds
  verdicts[].clauses[].subject verdicts[].clauses[].unit verdicts[].clauses[].value verdicts[].id verdicts[].is_minimum
  verdicts[].lacks verdicts[].limit verdicts[].margin_percent verdicts[].role verdicts[].rounded verdicts[].status
  verdicts[].title verdicts[].unit verdicts[].unrounded verdicts[].value version"
"diff --json": "changes changes[].affects changes[].causes changes[].causes[].date changes[].causes[].document
  changes[].causes[].reason changes[].causes[].title changes[].causes[].undone changes[].cite changes[].defines
  changes[].details changes[].details[].new changes[].details[].old changes[].details[].what changes[].id changes[].kind
  changes[].moves_numbers changes[].new changes[].old changes[].part changes[].ratio changes[].symbols changes[].title
  changes[].undecided changes[].witness changes[].witness.new changes[].witness.old changes[].witness.plausible
  changes[].witness.point changes[].witness.point.* covers flipped flipped[].id flipped[].new flipped[].old impact
  impact.* impact.*.new impact.*.old impact.*.remainder impact.*.shares impact.*.shares.* impact.*.unit impact.*.why new
  notices notices[].code notices[].message old outcome outcome.new outcome.new_conclusion outcome.old
  outcome.old_conclusion restated"
"history --json": "rules rules[].forms rules[].id rules[].lines rules[].lines.* rules[].lines.*[].action
  rules[].lines.*[].date rules[].lines.*[].form rules[].lines.*[].reason rules[].lines.*[].version rules[].title"
"identify --json": "groups groups[].matches groups[].value groups[].versions not_calculable notices notices[].code
  notices[].message reported target unit versions"
"check --json": "empirical findings findings[].check findings[].cite findings[].defines findings[].message
  findings[].place findings[].rule findings[].version inherited inherited[].check inherited[].cite inherited[].defines
  inherited[].message inherited[].place inherited[].rule inherited[].version mended parents parents[].command
  parents[].parent parents[].version rules_checked versions"
"batch --json": "differences differences[].examples differences[].statuses differences[].tests differences[].verdict
  moved out outcomes outcomes.* resumed skipped tests versions"
"export --to vectors": "cases cases[].differs_in cases[].differs_in[].results cases[].differs_in[].results.*
  cases[].differs_in[].versions cases[].expected cases[].expected.* cases[].inputs cases[].inputs.* cases[].purpose
  choices choices.* generator notices notices[].code notices[].message relative_tolerance rules_sha256 targets units
  units.* version"
"versions": "gtr4/a0 gtr4/a1 gtr4/a1c1 gtr4/a2 gtr4/a3 gtr4/a3+corr-proposal gtr4/a4 r49/05/s0 r49/05/s1 r49/05/s10
  r49/05/s10+oica-2021 r49/05/s11 r49/05/s2 r49/05/s3 r49/05/s4 r49/05/s5 r49/05/s6 r49/05/s7 r49/05/s8 r49/05/s9
  r49/06/s0 r49/06/s1 r49/06/s2 r49/06/s3 r49/06/s4 r49/06/s5 r49/06/s6 r49/06/s7 r49/06/s8 r49/07/s0 r49/07/s1
  r49/07/s2 r49/07/s3 r49/07/s4"
"rules of r49/05, rules of r49/06, rules of r49/07, rules of gtr4": "actual_at_1hz actual_work air_molar_mass
  analyser_accuracy analyser_noise analyser_precision analyser_response analyser_rise atmosphere_natural
  atmosphere_positive atmosphere_turbo auxiliary_power auxiliary_power_held auxiliary_power_mapped
  auxiliary_power_recorded auxiliary_power_steady auxiliary_share auxiliary_torque_mapped back_pressure
  background_bag_time background_correction balance bubbled_span_gas bubbler_water buoyancy carbon_content carbon_factor
  carbon_flow carbon_flow_exhaust carbon_flow_fuel carbon_flow_load carbon_flow_tunnel carbon_molar_mass
  carbon_molar_mass_table cfv_calibration cfv_mass cfv_mass_interval cfv_mean cfv_scatter cfv_setting_coefficient
  cfv_tolerance charge_air cld_temperature co2_quench co_interference co_interference_scaled cold_start compensated_mass
  concentration_result constant_emission continuous_regeneration control_look_ahead control_online converter
  converter_calibration_step converter_efficiency converter_floor converter_full_reading converter_interval
  converter_last_step converter_least_reading converter_return converter_span_gas corrected_concentration
  crankcase_provision cutter_ethane_efficiency cutter_methane_efficiency cvs_mass_given cvs_mass_metered cvs_temperature
  cycle_covered cycle_length cycle_time cycle_validation deterioration_added deterioration_multiplied determination
  diluent_dry_to_wet diluent_hydrocarbons_dried diluent_molar_mass diluent_temperature diluent_water diluted_dry_to_wet
  diluted_hydrocarbons_dried diluted_mass diluted_mass_compensated diluted_storage_rate diluted_u_exact
  diluted_u_hydrocarbons diluted_u_methane diluted_u_values diluted_water dilution_factor dilution_factor_gas
  dilution_provision dilution_ratio dilution_ratio_from_sample dilution_ratios dilution_run_up drift_agreement
  drift_agreement_methane drift_agreement_nmhc drift_basis drift_basis_limit drift_check_time drift_corrected
  drift_correction drift_effect drift_over_runs drift_over_test drift_provision drift_size drift_uncorrected
  drift_verification dry_air_flow dry_pressure dry_to_wet_carbon dry_to_wet_cooler dry_to_wet_diluent dry_to_wet_diluted
  dry_to_wet_diluted_dry dry_to_wet_fuel_flow dryer dryer_humidity dryer_penetration due_earlier due_later due_speed
  due_torque equivalence equivalence_f equivalence_f_critical equivalence_f_freedom equivalence_t equivalence_t_critical
  equivalence_t_freedom equivalence_table equivalent_diluted_flow equivalent_diluted_mass exact_u_density exact_u_molar
  excess_air exhaust_density exhaust_density_tabulated exhaust_molar_mass exhaust_water face_velocity
  face_velocity_share fid_fuel filter_charge filter_conditioning_after filter_conditioning_before filter_density
  filter_efficiency filter_face_velocity filter_sample filter_size filter_temperature filter_use flow_air_and_fuel
  flow_air_and_lambda flow_carbon_balance flow_response flow_tracer flow_while_running fuel_factor_dry fuel_factor_wet
  fuel_molar_mass fuel_while_running full_load_torque full_load_torque_steep gas_density gas_divider gas_divider_level
  gas_molar_masses gas_probe_place gas_probe_temperature gases_diluted gases_in_full_flow gases_raw gases_taken_as_raw
  greatest_sample_flow hc_bag_temperature hfid_temperature high_speed high_speed_steep humidity_factor
  humidity_factor_compression humidity_factor_positive humidity_from_dew_point humidity_from_relative humidity_on_nox
  humidity_on_others humidity_provision hydrocarbon_molar_mass hydrocarbon_response hydrogen_content hydrogen_ratio
  inlet_temperature_swing intake_restriction intake_water integral_start kept_actual kept_reference leak_by_flow
  leak_by_pressure leak_by_span_gas leak_check_time leak_pressure_rise least_back_pressure linearity linearity_error
  linearity_interval linearity_least_points linearity_maximum linearity_offset linearity_points linearity_table
  load_at_1hz load_at_1hz_given load_torque look_ahead_time low_speed mapping_range mapping_storage_rate mapping_sweep
  mapping_sweep_rate maximum_power maximum_power_speed maximum_test_speed maximum_torque measured_power
  meter_temperature_band methane_cutter methane_cutter_on_methane methane_response monoxide_check monoxide_mass
  motored_share motoring_torque_fraction motoring_torque_mapped motoring_torque_two_points nduv_interference nduv_quench
  nitrogen_content nitrogen_ratio nmhc_chromatograph nmhc_cutter nmhc_cutter_on_methane no_auxiliaries
  no_demand_omissions no_deterioration no_regeneration no_water_quench no_water_quench_on_dry_readings
  non_methane_molar_mass omission_at_demand omission_demand_signal omission_idle omission_max_demand omission_min_demand
  omission_motoring outer_responses oxygen_blends oxygen_check_gases oxygen_check_propane oxygen_check_zero
  oxygen_content oxygen_effect oxygen_interference oxygen_ratio oxygen_response partial_flow_transformation
  particulate_sample pdp_calibration pdp_correlation pdp_intercept pdp_leak pdp_line pdp_line_error pdp_mass
  pdp_mass_interval pdp_setting_correlation pdp_setting_volume pdp_slope pdp_tolerance per_cent_of_schedule
  per_cent_of_set_points pm_background pm_dilution_ratio pm_full_flow pm_sampling_ratio points_kept power
  power_with_auxiliaries precision preferred_speed preferred_speed_steep prescribed_cycle prescribed_molar_masses
  propane_check propane_mass propane_u proportionality proportionality_points proportionality_rate pump_temperature_band
  pure_air pure_gas_bounds pure_nitrogen pure_oxygen quench quench_of_full_scale raw_dry_to_wet raw_hydrocarbons_dried
  raw_mass_exact raw_mass_flow raw_mass_tabulated raw_storage_rate raw_u_values reading_given reading_not_given
  reference_at_1hz reference_auxiliary_power reference_auxiliary_power_given reference_buoyancy reference_change
  reference_filter_time reference_filters reference_power reference_power_as_set reference_power_with_auxiliaries
  reference_speed reference_times_recorded reference_times_scheduled reference_times_whsc reference_torque
  reference_work regeneration_added regeneration_direction_down regeneration_direction_up regeneration_down_additive
  regeneration_down_multiplicative regeneration_multiplied regeneration_tests regeneration_up_additive
  regeneration_up_multiplicative regeneration_weighting regression_intercept regression_line regression_slope
  residence_full_flow residence_partial_flow reynolds_constant reynolds_number reynolds_range rounding
  rounding_particle_number run_corrected run_drift run_duration run_length_recorded run_length_stated run_mass run_work
  runs_corrected sample_bag_time sample_deviation sample_extraction sample_flow_accuracy sample_flow_calibration
  sample_flow_difference sample_flow_error sample_flow_pretest sample_flow_steady sample_flow_tracer sample_lost
  sample_lost_stated sample_mean sample_ratio_steady sample_times sampling_probe sampling_rate sampling_ratio
  saturation_pressure secondary_residence_time set_point_allowances set_point_offset set_point_rate set_point_times
  set_point_tolerance set_points set_points_each_second set_points_lacking set_speed_error set_torque_error
  shared_responses span_gas specific_emission speed_95 speed_95_steep ssv_constant ssv_curve_error ssv_discharge
  ssv_flow ssv_mass ssv_mass_interval ssv_setting_discharge ssv_tolerance stabilising_room stalling_provision
  standard_error stoichiometric_defaults stoichiometric_factor stoichiometric_ratio storage_rate sulphur_content
  sulphur_ratio sutherland_coefficient sutherland_temperature time_lag top_speed top_speed_time tracer_distance
  transformation_rate transformation_steps uncorrected_emission uncovered_seconds validation_seconds validation_times
  venturi_temperature_band viscosity water_quench weighing_air_density weighing_dew_point weighing_room_steady
  weighing_temperature weight_density weighted_emission whsc_cycle_start whsc_engine_start whsc_modes
  whsc_preconditioning whsc_ramp whsc_speed whsc_tolerances whsc_torque whtc_schedule whtc_speed whtc_tolerances
  whtc_torque work_ratio work_share"
"rules of r49/05": "atmosphere_4a control_emission control_excess control_interpolation control_points converter_4a
  converter_calibration_step_4a converter_last_step_4a converter_return_4a converter_span_gas_4a drift_4a
  esc_declared_speeds esc_emission esc_full_load esc_modes esc_rows_in_order esc_rows_numbered esc_set_speed_in_order
  esc_set_speed_numbered esc_set_torque esc_speed esc_speeds esc_speeds_as_declared esc_torque esc_u_values
  esc_validation etc_duration etc_full_speed etc_points_kept etc_reference_speed etc_regression etc_tolerances
  etc_validation etc_work fid_fuel_4a filter_temperature_4a humidity_factor_4a humidity_provision_4a humidity_range
  limit_smoke limits_gases limits_methane limits_particulates low_speed_4a non_methane_measured nox_control
  propane_check_4a quench_4a rounding_smoke total_for_non_methane"
"rules of r49/05, rules of r49/06, rules of r49/07": "counter_calibration counter_certificate counter_coincidence
  counter_daily counter_determination counter_efficiency_23 counter_efficiency_41 counter_factor counter_factor_applied
  counter_flow counter_low_points counter_rate counter_response counter_slope dilution_ratio_with_counter extracted_mass
  extraction_signal full_flow_extraction limit mean_reduction_factor particle_conditioning particle_number_full_flow
  particle_number_partial_flow particle_outlet_tube particle_system_response particle_transfer particle_zero
  pm_corrected_emission pm_corrected_run_mass pm_extraction pm_fractional_sampling reduction_factor remover_aerosol
  remover_certificate remover_sizes remover_validation remover_volatiles sample_flow_discarded sample_flow_fed_back"
"requirements of r49/05, requirements of r49/06, requirements of r49/07, requirements of gtr4": "air_while_running
  analyser_accuracy analyser_noise analyser_precision analyser_response analyser_rise auxiliary_share back_pressure
  background_bag_time balance carbon_flow carbon_flow_load cfv_tolerance charge_air cld_temperature co_interference
  cold_start constant_CH4 constant_CO constant_HC constant_NMHC constant_NOx constant_PM continuous_regeneration_CH4
  continuous_regeneration_CO continuous_regeneration_HC continuous_regeneration_NMHC continuous_regeneration_NOx
  continuous_regeneration_PM converter converter_floor converter_interval converter_return converter_span_gas
  cvs_temperature cycle_covered diluent_temperature diluted_storage_rate_HC diluted_storage_rate_NOx dilution_ratios
  dilution_run_up drift_CH4 drift_CO drift_CO2 drift_HC drift_NMC drift_NMHC drift_NOx drift_O2 drift_check_time
  drift_effect_CH4 drift_effect_CO drift_effect_CO2 drift_effect_HC drift_effect_NMHC drift_effect_NOx drift_test_CH4
  drift_test_CO drift_test_CO2 drift_test_HC drift_test_NMC drift_test_NMHC drift_test_NOx drift_test_O2 dryer
  dryer_penetration equivalence exhaust_while_running fid_fuel filter_charge filter_conditioning_after
  filter_conditioning_before filter_efficiency filter_face_velocity filter_size filter_temperature filter_use
  flow_response fuel_while_running gas_divider gas_divider_level gas_probe_place gas_probe_temperature
  hc_bag_temperature hfid_temperature intake_restriction leak_by_flow leak_by_pressure leak_by_span_gas leak_check_time
  linearity linearity_interval linearity_points mapping_range mapping_storage_rate mapping_sweep methane_response
  monoxide_check nduv_quench oxygen_check_gases oxygen_check_propane oxygen_check_zero oxygen_interference
  partial_flow_control pdp_leak pdp_tolerance propane_check proportionality proportionality_rate propylene_response
  pure_air pure_nitrogen pure_oxygen quench raw_storage_rate reference_filter_time reference_filters regeneration_tests
  residence_time reynolds_range run_duration sample_bag_time sample_extraction sample_flow_accuracy
  sample_flow_calibration sample_flow_pretest sample_flow_steady sample_ratio_steady secondary_residence_time
  set_point_rate set_points span_gas ssv_tolerance stabilising_room storage_rate toluene_response tracer_distance
  transformation_rate transformation_steps validation_power validation_speed validation_torque weighing_dew_point
  weighing_room_steady weighing_temperature whsc_cycle_start whsc_engine_start whsc_preconditioning work_ratio"
"requirements of r49/05": "atmosphere_4a control_points esc_declared_speeds esc_speed esc_torque esc_validation
  etc_duration etc_power etc_speed etc_torque etc_validation etc_work humidity_range limit_smoke nox_control recheck_CH4
  recheck_CO recheck_CO2 recheck_HC recheck_NMC recheck_NMHC recheck_NOx recheck_O2"
"requirements of r49/05, requirements of r49/06, requirements of r49/07": "counter_calibration counter_certificate
  counter_coincidence counter_daily counter_efficiency_23 counter_efficiency_41 counter_flow counter_low_points
  counter_rate counter_response extraction_signal full_flow_extraction limit_CH4 limit_CO limit_HC limit_NH3 limit_NMHC
  limit_NOx limit_PM limit_PN particle_conditioning particle_outlet_tube particle_system_response particle_transfer
  particle_zero remover_aerosol remover_certificate remover_sizes remover_validation remover_volatiles"
"rules of r49/06, rules of r49/07": "accumulation_length accumulation_points additive_factor aged_results
  aged_results_rounded aged_within_limit ageing_intercept ageing_slope ambient_conditions ammonia_accuracy
  ammonia_detection ammonia_drift ammonia_drift_size ammonia_drift_stated ammonia_linearity_interval
  ammonia_linearity_points ammonia_mean ammonia_path ammonia_rate ammonia_resolving_power ammonia_response ammonia_rise
  ammonia_span_gas ammonia_weighted area_ceiling area_floor area_low_speed assessed_samples assigned_deterioration
  at_deciding_vehicle attributes_plan attributes_statistic both_fuel_flows both_fuel_masses cell_emission cell_mass
  cell_of_sample cell_work cells_tested co2_factor co2_from_fuel co2_from_urea co2_provision co2_so_far
  conformity_factor cool_at_start coolant_stable coolant_warm corrected_fuel_mass counted_samples crankcase_pressure
  deciding_engine deciding_fail_number deciding_pass_number deciding_statistic deciding_vehicle dual_fuel_co2
  dual_fuel_limits dual_fuel_methods dual_fuel_places dual_fuel_provision dual_fuel_quench dual_fuel_stated
  dual_fuel_type_1 dual_fuel_type_2 dual_fuel_type_3 dual_fuel_u_non_methane duration_threshold each_fuel_mass
  emission_at_end emission_at_start emission_rate engine_start engine_stop enough_co2_windows enough_windows
  euro_vi_limits evaluation_start evolution factor_limit factor_rounding failures_so_far first_accelerations
  flow_credible fuel_accounted_for fuel_by_carbon fuel_consistency fuel_consumption fuel_determination
  fuel_flows_compared fuel_intercept fuel_mass fuel_slope fuel_slope_advice gas_energy_ratio greatest_factors grid_bands
  grid_cell grid_speeds grid_torques highest_ambient hot_gas_ratio hydrocarbons_by_ratio hydrocarbons_limited_apart
  in_control_area known_deviation_decision known_deviation_limit known_deviation_plan known_deviation_statistic
  least_accumulation least_accumulations limit_vehicles little_left_out longest_warm_up longest_window lot_added
  lot_excess lot_limit lot_mean_excess lot_multiplied lot_row lot_sizes lot_spread lot_statistic lot_undeteriorated
  market_fuel_emission mass_of_the_cells mass_so_far mixed_content mixed_ratios mixture_ratios mixture_u_values
  motorway_speed multiplicative_factor no_humidity_correction no_wnte_for_positive_ignition no_wnte_for_type_1
  no_zero_checks not_run_in on_road_provision other_decision part_share part_speed part_targets particles_by_ratio
  parts_by_map parts_by_speed position_known power_factor_credible power_threshold rated_speed ratios_when_diluted
  reading_alive reading_credible reading_lasts reading_present recorded_fuel_flow reference_mixture_ratios run_ammonia
  run_fuel rural_speed sampling_from_rest single_fuel_limits single_threshold sound_samples speeds_on_the_map
  temperatures_at_start thresholds_to_try time_so_far torque_credible total_hydrocarbons_limited trip_co2
  trip_composition trip_drift trip_drift_effect trip_emission trip_emission_uncorrected trip_gas_ratio trip_length
  trip_length_by_work trip_limits trip_sampling_rate trip_speeds trip_work type_3_density type_3_ratios type_3_u_values
  unknown_deviation_plan unknown_deviation_statistic urban_first urban_rule urban_speed urban_windows urban_windows_left
  useful_life valid_co2_windows valid_factors valid_share valid_work_windows vehicle_count vehicle_decision_numbers
  vehicle_in_service vehicle_payload vehicle_plan warm_up_end weighted_fuel_consumption wet_to_dry whtc_limit window_co2
  window_count window_duration window_emission window_end window_mass window_power window_start window_work wnte_ambient
  wnte_coolant wnte_entry wnte_held_points wnte_length wnte_limits wnte_no_omissions wnte_particulates
  wnte_points_in_area wnte_points_in_cells wnte_points_recorded wnte_preconditioning wnte_provision wnte_reference
  wnte_set_points wnte_times work_credible work_factor work_so_far worst_cell"
"rules of r49/06, rules of r49/07, rules of gtr4": "hot_soak"
"requirements of r49/06, requirements of r49/07": "accumulation_length accumulation_points aged_within_limit_CH4
  aged_within_limit_CO aged_within_limit_HC aged_within_limit_NH3 aged_within_limit_NMHC aged_within_limit_NOx
  aged_within_limit_PM aged_within_limit_PN ambient_conditions ammonia_accuracy ammonia_detection
  ammonia_linearity_interval ammonia_path ammonia_rate ammonia_resolving_power ammonia_response ammonia_rise
  ammonia_span_gas cool_at_start crankcase_pressure drift_NH3 dual_fuel_stated dual_fuel_type enough_co2_windows
  enough_windows flow_credible fuel_accounted_for fuel_consistency fuel_slope_advice limit_CF_CH4 limit_CF_CO
  limit_CF_HC limit_CF_NMHC limit_CF_NOx limit_lot_CH4 limit_lot_CO limit_lot_HC limit_lot_NH3 limit_lot_NMHC
  limit_lot_NOx limit_lot_PM limit_lot_PN limit_vehicles little_left_out motorway_speed position_known
  power_factor_credible reading_alive reading_credible_CH4 reading_credible_CO reading_credible_HC reading_credible_NMHC
  reading_credible_NOx reading_lasts reading_present_CH4 reading_present_CO reading_present_HC reading_present_NMHC
  reading_present_NOx rural_speed sampling_from_rest speeds_on_the_map torque_credible trip_drift_CH4 trip_drift_CO
  trip_drift_CO2 trip_drift_HC trip_drift_NMC trip_drift_NMHC trip_drift_NOx trip_drift_O2 trip_drift_effect_CH4
  trip_drift_effect_CO trip_drift_effect_CO2 trip_drift_effect_HC trip_drift_effect_NMHC trip_drift_effect_NOx
  trip_length trip_sampling_rate trip_share_motorway trip_share_rural trip_share_urban urban_first urban_rule
  urban_speed vehicle_in_service vehicle_payload wnte_ambient wnte_coolant wnte_points_in_area wnte_points_in_cells
  wnte_preconditioning wnte_set_points_M wnte_set_points_n work_credible"
"requirements of r49/06, requirements of r49/07, requirements of gtr4": "hot_soak"
"rules of r49/07": "carbon_free_on_road co2_from_pilot_fuel cold_at_start cold_evaluation_start cold_factor
  dry_to_wet_measured emission_rate_from_zero final_factor fuel_by_lambda greatest_particle_factor hydrocarbons_read_dry
  hydrocarbons_read_wet hydrogen_formula infrared_interference infrared_path infrared_resolving_power
  limit_beside_non_methane limit_if_measured limit_where_measured no_carbon no_co2 particle_factor_later
  particle_factor_later_dual_fuel particle_rate particle_reading_lasts sample_above_dew_point total_hydrocarbon_limit
  trip_particle_zero warm_factor warm_urban_windows_left water_accuracy water_calibration_gas water_drift
  water_drift_size water_drift_time water_interference water_noise water_resolution water_response water_rise
  water_sample_path water_storage_rate water_zero_gas wet_measurement with_carbon"
"requirements of r49/07": "cold_at_start infrared_interference infrared_path infrared_resolving_power limit_CF_PN
  particle_reading_lasts sample_above_dew_point trip_particle_zero water_accuracy water_calibration_gas water_drift
  water_drift_time water_interference water_noise water_resolution water_response water_rise water_sample_path
  water_storage_rate water_zero_gas wet_measurement"
"rules of gtr4": "partial_flow_controller sample_flow_controller"
"symbols of r49/05/s11, symbols of r49/06/s8, symbols of r49/07/s4, symbols of gtr4/a4": "AF_st[1]
  A_0[(m^3/min)·(K^0.5/kPa)·(1/mm^2)] A_1[(kg/m^3)·(min/s)·(mm/m)] A_filter[m^2] C_d[1] C_d_cal[1] C_d_error[%]
  C_d_fit[1] DF_CH4[any] DF_CO[any] DF_HC[any] DF_NH3[any] DF_NMHC[any] DF_NOx[any] DF_PM[any] DF_PN[any] D[1] D_0[m^3]
  E_CO2[%] E_E[1] E_H2O[%] E_M[1] E_NDUV[ppm] E_NOx[%] E_O2[%] E_filter[%] E_q_mdew[%] E_q_mdw[%] E_q_mp[%]
  FID_balance=helium FID_balance=nitrogen F_S[%] F_crit[1] F_table[1] F_value[1] H_a[g/kg] H_d[g/kg] H_dryer[g/kg]
  K_v[m^3·K^0.5/(s·kPa)] K_v_cal[m^3·K^0.5/(s·kPa)] K_v_mean[m^3·K^0.5/(s·kPa)] K_v_scatter[%] L_CH4[g/kWh]
  L_CH4_places[1] L_CO[g/kWh] L_CO_places[1] L_HC[g/kWh] L_HC_places[1] L_NH3[ppm] L_NH3_places[1] L_NMHC[g/kWh]
  L_NMHC_places[1] L_NOx[g/kWh] L_NOx_places[1] L_PM[g/kWh] L_PM_places[1] L_PN[1/kWh] L_PN_places[1] M[N·m]
  M_CH4[g/mol] M_CO2[g/mol] M_CO[g/mol] M_HC[g/mol] M_NMHC[g/mol] M_NOx[g/mol] M_O2[g/mol] M_WHTC[%] M_a[g/mol]
  M_act[N·m] M_d[g/mol] M_drag[N·m] M_drag_hi[N·m] M_drag_idle[N·m] M_due[N·m] M_e[g/mol] M_e_carbon[g/mol]
  M_earlier[N·m] M_f[N·m] M_fuel[g/mol] M_later[N·m] M_load[N·m] M_load_i[N·m] M_map[N·m] M_map_max[N·m] M_max[N·m]
  M_max_due[N·m] M_mode[%] M_mot[N·m] M_norm[%] M_r[N·m] M_ref[N·m] M_ref_i[N·m] M_second[%] M_set[N·m] M_set_base[N·m]
  M_set_error[N·m] M_set_tol[N·m] NOx_basis=dry NOx_basis=wet P[kW] P_act[kW] P_f[kW] P_f_given[kW] P_f_map[kW]
  P_f_ref[kW] P_f_steady[kW] P_m[kW] P_max[kW] P_r[kW] P_r_given[kW] P_r_map[kW] P_r_ref[kW] P_r_steady[kW] P_ref[kW]
  P_ref_i[kW] P_ref_net[kW] Q_SSV[m^3/s] Q_filter[m^3/s] R_a[%] Re[1] Re_max[1] Re_min[1] SEE[any] SEE_max_power[kW]
  SEE_max_speed[1/min] SEE_max_torque[N·m] SEE_power[kW] SEE_sample[kg/s] SEE_speed[1/min] SEE_torque[N·m] S[K] T[K]
  T_CLD_path[K] T_HC_bag[K] T_HFID[K] T_a[K] T_a_gross[K] T_a_tare[K] T_aftertreatment_cold[K] T_charge[K]
  T_charge_coolant[K] T_charge_max[K] T_coolant_cold[K] T_dew[K] T_dew_stabilising[K] T_dew_weighing[K] T_diluent[K]
  T_dryer[K] T_filter[K] T_gas_probe[K] T_inlet[K] T_oil_cold[K] T_stabilising[K] U_filter[1] V_0[m^3] V_0_cal[m^3]
  V_0_error[%] V_0_line[m^3] V_0_line_cal[m^3] V_leak_system[l] W_act[kWh] W_act_cold[kWh] W_act_hot[kWh] W_ratio[%]
  W_ref[kWh] X_0[s] X_0_cal[s] a_0[any] a_0_max_power[kW] a_0_max_speed[1/min] a_0_max_torque[N·m] a_0_power[kW]
  a_0_sample[kg/s] a_0_speed[1/min] a_0_torque[N·m] a_1[1] a_1_max_power[1] a_1_max_speed[1] a_1_max_torque[1]
  a_1_min_power[1] a_1_min_speed[1] a_1_min_torque[1] a_1_power[1] a_1_sample[1] a_1_speed[1] a_1_torque[1] alpha[1]
  aspiration=mechanical aspiration=natural aspiration=turbo b[kg/(m·s·K^0.5)] c_CH4_net[ppm] c_CH4b[ppm] c_CH4b_cor[ppm]
  c_CH4bd[ppm] c_CH4bd_cor[ppm] c_CH4d[ppm] c_CH4d_cor[ppm] c_CH4e[ppm] c_CH4e_cor[ppm] c_CH4ed[ppm] c_CH4ed_cor[ppm]
  c_CH4h[ppm] c_CH4w[ppm] c_CH4w_cor[ppm] c_CO2_air[%] c_CO2_expected[%] c_CO2_net[ppm] c_CO2_raw[%] c_CO2_tunnel[%]
  c_CO2_used[%] c_CO2b[%] c_CO2b_cor[%] c_CO2bd[%] c_CO2bd_cor[%] c_CO2d[%] c_CO2d_a[%] c_CO2d_cor[%] c_CO2e[%]
  c_CO2e_cor[%] c_CO2ed[%] c_CO2ed_cor[%] c_CO2h[ppm] c_CO2w[%] c_CO2w_cor[%] c_CO_by_CO2[ppm] c_CO_by_H2O[ppm]
  c_CO_expected[ppm] c_CO_interference[ppm] c_CO_net[ppm] c_COb[ppm] c_COb_cor[ppm] c_CObd[ppm] c_CObd_cor[ppm]
  c_COd[ppm] c_COd_cor[ppm] c_COe[ppm] c_COe_cor[ppm] c_COed[ppm] c_COed_cor[ppm] c_COh[ppm] c_COw[ppm] c_COw_cor[ppm]
  c_FID_CO2[ppm] c_FID_H2[%] c_FID_HC[ppm] c_FS[ppm] c_FS_CH4[ppm] c_FS_CO2[%] c_FS_CO[ppm] c_FS_HC[ppm] c_FS_NMC[ppm]
  c_FS_NMHC[ppm] c_FS_NOx[ppm] c_FS_O2[ppm] c_FS_divider[ppm] c_FS_quench[ppm] c_H2O_expected[%] c_H2O_used[%]
  c_HC_net[ppm] c_HCb[ppm] c_HCb_cor[ppm] c_HCbd[ppm] c_HCbd_cor[ppm] c_HCd[ppm] c_HCd_cor[ppm] c_HCe[ppm]
  c_HCe_cor[ppm] c_HCed[ppm] c_HCed_cor[ppm] c_HCh[ppm] c_HCw[ppm] c_HCw_cor[ppm] c_NDUV_CLD[ppm] c_NDUV_HC[ppm]
  c_NDUV_HC_expected[ppm] c_NDUV_NOx[ppm] c_NDUV_NOx_expected[ppm] c_NMCb[ppm] c_NMCb_cor[ppm] c_NMCbd[ppm]
  c_NMCbd_cor[ppm] c_NMCd[ppm] c_NMCd_cor[ppm] c_NMCe[ppm] c_NMCe_cor[ppm] c_NMCed[ppm] c_NMCed_cor[ppm] c_NMCw[ppm]
  c_NMCw_cor[ppm] c_NMHC_net[ppm] c_NMHCb[ppm] c_NMHCb_cor[ppm] c_NMHCbd[ppm] c_NMHCbd_cor[ppm] c_NMHCd[ppm]
  c_NMHCd_cor[ppm] c_NMHCe[ppm] c_NMHCe_cor[ppm] c_NMHCed[ppm] c_NMHCed_cor[ppm] c_NMHCh[ppm] c_NMHCw[ppm]
  c_NMHCw_cor[ppm] c_NOx_net[ppm] c_NOxb[ppm] c_NOxb_cor[ppm] c_NOxbd[ppm] c_NOxbd_cor[ppm] c_NOxd[ppm] c_NOxd_cor[ppm]
  c_NOxe[ppm] c_NOxe_cor[ppm] c_NOxed[ppm] c_NOxed_cor[ppm] c_NOxh[ppm] c_NOxw[ppm] c_NOxw_cor[ppm] c_O2_high[%]
  c_O2_high_max[%] c_O2_high_min[%] c_O2_low[%] c_O2_low_max[%] c_O2_low_min[%] c_O2_net[ppm] c_O2_span[%]
  c_O2_span_max[%] c_O2_span_min[%] c_O2b[ppm] c_O2b_cor[ppm] c_O2bd[ppm] c_O2bd_cor[ppm] c_O2d[ppm] c_O2d_cor[ppm]
  c_O2e[ppm] c_O2e_cor[ppm] c_O2ed[ppm] c_O2ed_cor[ppm] c_O2h[ppm] c_O2w[ppm] c_O2w_cor[ppm] c_accuracy_read[ppm]
  c_accuracy_ref[ppm] c_air_CO2[ppm] c_air_CO[ppm] c_air_HC[ppm] c_air_NO[ppm] c_air_O2[%] c_air_O2_max[%]
  c_air_O2_min[%] c_conv_a[ppm] c_conv_b[ppm] c_conv_c[ppm] c_conv_d[ppm] c_conv_end[ppm] c_conv_full[ppm]
  c_conv_span[ppm] c_divider_nominal[ppm] c_divider_read[ppm] c_dryer_NO2_in[ppm] c_dryer_NO2_out[ppm]
  c_ethane_bypass[ppm] c_ethane_through[ppm] c_leak_read[ppm] c_leak_span[ppm] c_methane_bypass[ppm]
  c_methane_through[ppm] c_mix[ppm] c_monoxide[ppm] c_nitrogen_CO2[ppm] c_nitrogen_CO[ppm] c_nitrogen_HC[ppm]
  c_nitrogen_NO[ppm] c_noise[ppm] c_oxygen[ppm] c_oxygen_FS_b[ppm] c_oxygen_FS_d[ppm] c_oxygen_O2[%] c_oxygen_m_b[ppm]
  c_oxygen_m_d[ppm] c_oxygen_ref_b[ppm] c_oxygen_ref_d[ppm] c_post_s_CH4[ppm] c_post_s_CH4_test[ppm] c_post_s_CO2[%]
  c_post_s_CO2_test[%] c_post_s_CO[ppm] c_post_s_CO_test[ppm] c_post_s_HC[ppm] c_post_s_HC_test[ppm] c_post_s_NMC[ppm]
  c_post_s_NMC_test[ppm] c_post_s_NMHC[ppm] c_post_s_NMHC_test[ppm] c_post_s_NOx[ppm] c_post_s_NOx_test[ppm]
  c_post_s_O2[ppm] c_post_s_O2_test[ppm] c_post_z_CH4[ppm] c_post_z_CH4_test[ppm] c_post_z_CO2[%] c_post_z_CO2_test[%]
  c_post_z_CO[ppm] c_post_z_CO_test[ppm] c_post_z_HC[ppm] c_post_z_HC_test[ppm] c_post_z_NMC[ppm] c_post_z_NMC_test[ppm]
  c_post_z_NMHC[ppm] c_post_z_NMHC_test[ppm] c_post_z_NOx[ppm] c_post_z_NOx_test[ppm] c_post_z_O2[ppm]
  c_post_z_O2_test[ppm] c_pre_s_CH4[ppm] c_pre_s_CH4_test[ppm] c_pre_s_CO2[%] c_pre_s_CO2_test[%] c_pre_s_CO[ppm]
  c_pre_s_CO_test[ppm] c_pre_s_HC[ppm] c_pre_s_HC_test[ppm] c_pre_s_NMC[ppm] c_pre_s_NMC_test[ppm] c_pre_s_NMHC[ppm]
  c_pre_s_NMHC_test[ppm] c_pre_s_NOx[ppm] c_pre_s_NOx_test[ppm] c_pre_s_O2[ppm] c_pre_s_O2_test[ppm] c_pre_z_CH4[ppm]
  c_pre_z_CH4_test[ppm] c_pre_z_CO2[%] c_pre_z_CO2_test[%] c_pre_z_CO[ppm] c_pre_z_CO_test[ppm] c_pre_z_HC[ppm]
  c_pre_z_HC_test[ppm] c_pre_z_NMC[ppm] c_pre_z_NMC_test[ppm] c_pre_z_NMHC[ppm] c_pre_z_NMHC_test[ppm] c_pre_z_NOx[ppm]
  c_pre_z_NOx_test[ppm] c_pre_z_O2[ppm] c_pre_z_O2_test[ppm] c_precision[ppm] c_propane[ppm] c_pure_CO2_max[ppm]
  c_pure_CO_max[ppm] c_pure_HC_max[ppm] c_pure_NO_max[ppm] c_quench_A[%] c_quench_B[%] c_quench_C[ppm] c_quench_D[ppm]
  c_ref_s_CH4[ppm] c_ref_s_CO2[%] c_ref_s_CO[ppm] c_ref_s_HC[ppm] c_ref_s_NMC[ppm] c_ref_s_NMHC[ppm] c_ref_s_NOx[ppm]
  c_ref_s_O2[ppm] c_ref_z_CH4[ppm] c_ref_z_CO2[%] c_ref_z_CO[ppm] c_ref_z_HC[ppm] c_ref_z_NMC[ppm] c_ref_z_NMHC[ppm]
  c_ref_z_NOx[ppm] c_ref_z_O2[ppm] c_repeated[ppm] c_span_NO2[ppm] c_span_NO[ppm] c_span_nominal[ppm] c_span_true[ppm]
  c_tracer_b[ppm] c_water_A[%] c_water_C[ppm] c_water_D[ppm] c_water_De[ppm] c_water_H[%] c_water_Hm[%]
  constant_between=no constant_between=yes corrected_CH4[flag] corrected_CH4_cold[flag] corrected_CH4_hot[flag]
  corrected_CO2[flag] corrected_CO2_cold[flag] corrected_CO2_hot[flag] corrected_CO[flag] corrected_CO_cold[flag]
  corrected_CO_hot[flag] corrected_HC[flag] corrected_HC_cold[flag] corrected_HC_hot[flag] corrected_NMC[flag]
  corrected_NMC_cold[flag] corrected_NMC_hot[flag] corrected_NMHC[flag] corrected_NMHC_cold[flag]
  corrected_NMHC_hot[flag] corrected_NOx[flag] corrected_NOx_cold[flag] corrected_NOx_hot[flag] corrected_O2[flag]
  corrected_O2_cold[flag] corrected_O2_hot[flag] cutter_calibration=methane cutter_calibration=propane cvs_meter=pump
  cvs_meter=venturi cycle=WHSC cycle=WHTC dT_inlet[K] dT_inlet_max[K] d_CH4[%] d_CH4_cold[%] d_CH4_hot[%] d_CO2[%]
  d_CO2_cold[%] d_CO2_hot[%] d_CO[%] d_CO_cold[%] d_CO_hot[%] d_HC[%] d_HC_cold[%] d_HC_hot[%] d_NMC[%] d_NMC_cold[%]
  d_NMC_hot[%] d_NMHC[%] d_NMHC_cold[%] d_NMHC_hot[%] d_NOx[%] d_NOx_cold[%] d_NOx_hot[%] d_O2[%] d_O2_cold[%]
  d_O2_hot[%] d_V[mm] d_exhaust[m] d_filter[mm] d_gas_probe_pipe[m] d_oxygen_end[%] d_oxygen_spanned[%] d_stain[mm]
  delta[1] demand[%] demand_omits=speed demand_omits=torque deterioration=additive deterioration=multiplicative
  deterioration=none df_C[1] df_R[1] df_t[1] df_table[1] diluted_gases[flag] dilution=full dilution=partial
  divider_check=calibration_gas divider_check=for_linearity divider_check=linear_instrument dm_balance[ug]
  dm_reference[ug] dp_intake[kPa] dp_intake_max[kPa] dp_leak[kPa/min] dp_leak_max[kPa/min] dp_p[kPa] dp_p_cal[kPa]
  e_CH4[g/kWh] e_CH4_basis[g/kWh] e_CH4_between[g/kWh] e_CH4_continuous[g/kWh] e_CH4_drift[g/kWh] e_CH4_final[g/kWh]
  e_CH4_reg[g/kWh] e_CH4_rounded[g/kWh] e_CH4_uncor[g/kWh] e_CO2[g/kWh] e_CO2_basis[g/kWh] e_CO2_drift[g/kWh]
  e_CO2_uncor[g/kWh] e_CO[g/kWh] e_CO_basis[g/kWh] e_CO_between[g/kWh] e_CO_continuous[g/kWh] e_CO_drift[g/kWh]
  e_CO_final[g/kWh] e_CO_reg[g/kWh] e_CO_rounded[g/kWh] e_CO_uncor[g/kWh] e_HC[g/kWh] e_HC_basis[g/kWh]
  e_HC_between[g/kWh] e_HC_continuous[g/kWh] e_HC_drift[g/kWh] e_HC_final[g/kWh] e_HC_reg[g/kWh] e_HC_rounded[g/kWh]
  e_HC_uncor[g/kWh] e_NH3[ppm] e_NH3_final[ppm] e_NH3_reg[ppm] e_NH3_rounded[ppm] e_NMHC[g/kWh] e_NMHC_basis[g/kWh]
  e_NMHC_between[g/kWh] e_NMHC_continuous[g/kWh] e_NMHC_drift[g/kWh] e_NMHC_final[g/kWh] e_NMHC_reg[g/kWh]
  e_NMHC_rounded[g/kWh] e_NMHC_uncor[g/kWh] e_NOx[g/kWh] e_NOx_basis[g/kWh] e_NOx_between[g/kWh] e_NOx_continuous[g/kWh]
  e_NOx_drift[g/kWh] e_NOx_final[g/kWh] e_NOx_reg[g/kWh] e_NOx_rounded[g/kWh] e_NOx_uncor[g/kWh] e_O2[g/kWh]
  e_O2_basis[g/kWh] e_O2_drift[g/kWh] e_O2_uncor[g/kWh] e_PM[g/kWh] e_PM_between[g/kWh] e_PM_continuous[g/kWh]
  e_PM_final[g/kWh] e_PM_reg[g/kWh] e_PM_rounded[g/kWh] e_PN[1/kWh] e_PN_final[1/kWh] e_PN_reg[1/kWh]
  e_PN_rounded[1/kWh] e_mean[g/kWh] e_mean_CH4[g/kWh] e_mean_CO[g/kWh] e_mean_HC[g/kWh] e_mean_NMHC[g/kWh]
  e_mean_NOx[g/kWh] e_mean_PM[g/kWh] e_mean_PN[1/kWh] e_r[g/kWh] e_r_CH4[g/kWh] e_r_CO[g/kWh] e_r_HC[g/kWh]
  e_r_NMHC[g/kWh] e_r_NOx[g/kWh] e_r_PM[g/kWh] e_r_PN[1/kWh] e_w[g/kWh] e_w_CH4[g/kWh] e_w_CO[g/kWh] e_w_HC[g/kWh]
  e_w_NMHC[g/kWh] e_w_NOx[g/kWh] e_w_PM[g/kWh] e_w_PN[1/kWh] epsilon[1] f[Hz] f_a[1] f_set[Hz] f_steps[Hz]
  filter=glass_fibre filter=membrane filter=membrane_with_ring flow_control=look_ahead flow_control=online fuel=butane
  fuel=cng fuel=diesel fuel=e85 fuel=ed95 fuel=lpg fuel=petrol fuel=propane gamma[1] governor=normal governor=steep
  ignition=compression ignition=positive instrument=airflow instrument=diluent_flow instrument=diluted_exhaust_gas_flow
  instrument=engine_speed instrument=engine_torque instrument=exhaust_gas_flow instrument=fuel_flow
  instrument=gas_analyzer instrument=gas_divider instrument=humidity instrument=pm_balance instrument=pressure
  instrument=sample_flow instrument=temperature k_CH4[1] k_CO2[1] k_CO[1] k_HC[1] k_NMHC[1] k_NOx[1] k_O2[1] k_c[1]
  k_f_w[m^3/kg] k_fd[m^3/kg] k_h[1] k_h_D[1] k_h_G[1] k_r_CH4[any] k_r_CO[any] k_r_HC[any] k_r_NMHC[any] k_r_NOx[any]
  k_r_PM[any] k_r_PN[any] k_r_d[any] k_r_d_CH4[any] k_r_d_CO[any] k_r_d_HC[any] k_r_d_NMHC[any] k_r_d_NOx[any]
  k_r_d_PM[any] k_r_d_PN[any] k_r_u[any] k_r_u_CH4[any] k_r_u_CO[any] k_r_u_HC[any] k_r_u_NMHC[any] k_r_u_NOx[any]
  k_r_u_PM[any] k_r_u_PN[any] k_w1[1] k_w2[1] k_w3[1] k_w_d[1] k_w_e[1] k_w_r[1] keep_power[flag] keep_speed[flag]
  keep_torque[flag] l_gas_probe[m] l_tracer[m] lambda[1] lin_SEE[%] lin_SEE_max[%] lin_offset[%] lin_offset_max[%]
  lin_points_min[1] lin_r2_min[1] lin_slope_max[1] lin_slope_min[1] m_CH4[g] m_CH4_cold[g] m_CH4_hot[g] m_CO2[g]
  m_CO2_cold[g] m_CO2_hot[g] m_CO[g] m_CO_cold[g] m_CO_hot[g] m_HC[g] m_HC_cold[g] m_HC_hot[g] m_NMHC[g] m_NMHC_cold[g]
  m_NMHC_hot[g] m_NOx[g] m_NOx_cold[g] m_NOx_hot[g] m_O2[g] m_O2_cold[g] m_O2_hot[g] m_PM[g] m_PM_cold[g] m_PM_hot[g]
  m_PN[1] m_PN_cold[1] m_PN_hot[1] m_b[mg] m_ed[kg] m_ed_given[flag] m_ed_i[kg] m_ed_lost[kg] m_ed_monoxide[kg]
  m_ed_propane[kg] m_edf[kg] m_ew[kg] m_f[mg] m_f_gross[mg] m_f_tare[mg] m_monoxide[g] m_monoxide_in[g] m_p[mg]
  m_propane[g] m_propane_in[g] m_reference_gross[mg] m_reference_tare[mg] m_reference_uncor_gross[mg]
  m_reference_uncor_tare[mg] m_sd[kg] m_se[kg] m_sed[kg] m_sep[kg] m_set[kg] m_slip[m^3/s] m_ssd[kg] m_uncor[mg]
  m_uncor_gross[mg] m_uncor_tare[mg] months_since_converter[1] months_since_linearity[1] motored[%] mu[kg/(m·s)]
  n[1/min] n_95h[1/min] n_Pmax[1/min] n_WHTC[%] n_act[1/min] n_aux[1/min] n_drag[1/min] n_due[1/min] n_earlier[1/min]
  n_from[1/min] n_hi[1/min] n_idle[1/min] n_later[1/min] n_lo[1/min] n_map[1/min] n_mode[%] n_norm[%] n_p[1] n_p_i[1]
  n_pref[1/min] n_pump[1/s] n_r[1] n_r_measured[1] n_ref[1/min] n_ref_i[1/min] n_second[%] n_set[1/min]
  n_set_base[1/min] n_set_error[1/min] n_set_tol[1/min] n_t[1] n_t_measured[1] n_test_max[1/min] n_top_due[1/min]
  n_top_set[1/min] negative_torque[flag] omit_demand[flag] omit_demand_speed[flag] omit_demand_torque[flag]
  omit_idle[flag] omit_max_demand[flag] omit_min_demand[flag] omit_motoring[flag] p_a[kPa] p_b[kPa] p_b_gross[kPa]
  p_b_tare[kPa] p_back[kPa] p_back_max[kPa] p_back_min[kPa] p_dew[kPa] p_dryer[kPa] p_leak[kPa] p_out[kPa]
  p_out_cal[kPa] p_p[kPa] p_r[kPa] p_s[kPa] p_water_G[kPa] pm_sample=counted pm_sample=lost pm_sample=returned
  q_CVS[m^3/s] q_cal_CFV[m^3/s] q_cal_PDP[m^3/s] q_cal_SSV[m^3/s] q_leak_PDP[m^3/s] q_leak_flow[l/min] q_mCH4[g/h]
  q_mCO2[g/h] q_mCO[g/h] q_mCe[kg/s] q_mCf[kg/s] q_mCp[kg/s] q_mHC[g/h] q_mNMHC[g/h] q_mNOx[g/h] q_mO2[g/h] q_mad[kg/s]
  q_maw[kg/s] q_mdew[kg/s] q_mdw[kg/s] q_medf[kg/s] q_mew[kg/s] q_mf[kg/s] q_mp[kg/s] q_mp_cal[kg/s] q_mp_cal_ref[kg/s]
  q_mp_max[kg/s] q_mp_pre[kg/s] q_mp_pre_ref[kg/s] q_probe[kg/s] q_probe_set[kg/s] q_vs[l/min] q_vt[cm^3/min] r2[1]
  r2_min_power[1] r2_min_speed[1] r2_min_torque[1] r2_power[1] r2_sample[1] r2_speed[1] r2_torque[1] r_D[1] r_d[1]
  r_d_cal[1] r_d_min[1] r_d_pre[1] r_d_primary[1] r_h[1] r_h_propylene[1] r_h_toluene[1] r_p[1] r_probe[1]
  r_probe_set[1] r_s[1] read_CH4[flag] read_CO2[flag] read_CO[flag] read_HC[flag] read_NMC[flag] read_NMHC[flag]
  read_NOx[flag] read_O2[flag] regenerated=no regenerated=yes regeneration=additive regeneration=multiplicative
  regeneration=none rho_CH4[kg/m^3] rho_CO2[kg/m^3] rho_CO[kg/m^3] rho_HC[kg/m^3] rho_NMHC[kg/m^3] rho_NOx[kg/m^3]
  rho_O2[kg/m^3] rho_a[kg/m^3] rho_a_gross[kg/m^3] rho_a_tare[kg/m^3] rho_e[kg/m^3] rho_e_tab[kg/m^3] rho_f[kg/m^3]
  rho_w[kg/m^3] s_C[any] s_R[any] s_balance[ug] step_height[%] sweep_rate[1/(min·s)] t[s] t_1Hz[s] t_50_F[s] t_50_P[s]
  t_50_meter[s] t_50_steps[s] t_analyser_response[s] t_analyser_rise[s] t_background_bag[min] t_conditioned_gross[min]
  t_conditioned_tare[min] t_crit[1] t_cycle[s] t_delay_control[s] t_diluent_on[min] t_drift_check[min] t_engine_off[min]
  t_filter_out[h] t_idle_before[min] t_lag[s] t_leak_check[h] t_look_ahead[s] t_mode[s] t_mode_9[min] t_nominal[s]
  t_pretest[h] t_ramp[s] t_ref[s] t_reference[h] t_residence[s] t_response_flow[s] t_rise_control[s] t_room_steady[min]
  t_run[s] t_sample_bag[min] t_second[s] t_secondary[s] t_set[s] t_set_lacking[s] t_set_offset[s] t_set_slack[s]
  t_soak[min] t_sweep[s] t_table[1] t_top_due[s] t_top_set[s] t_uncovered[s] t_val[s] t_value[1] u_CH4[g/(kg·ppm)]
  u_CH4_dil[g/(kg·ppm)] u_CH4_exact[g/(kg·ppm)] u_CO2[g/(kg·ppm)] u_CO2_dil[g/(kg·ppm)] u_CO2_exact[g/(kg·ppm)]
  u_CO[g/(kg·ppm)] u_CO_dil[g/(kg·ppm)] u_CO_exact[g/(kg·ppm)] u_HC[g/(kg·ppm)] u_HC_dil[g/(kg·ppm)]
  u_HC_exact[g/(kg·ppm)] u_NMHC[g/(kg·ppm)] u_NMHC_dil[g/(kg·ppm)] u_NMHC_exact[g/(kg·ppm)] u_NOx[g/(kg·ppm)]
  u_NOx_dil[g/(kg·ppm)] u_NOx_exact[g/(kg·ppm)] u_O2[g/(kg·ppm)] u_O2_dil[g/(kg·ppm)] u_O2_exact[g/(kg·ppm)]
  u_propane[g/(kg·ppm)] v_face[m/s] v_face_outside[%] w_ALF[%] w_BET[%] w_DEL[%] w_EPS[%] w_GAM[%] x[any] x_C[any]
  x_R[any] x_max[any] x_mean_C[any] x_mean_R[any] x_power[kW] x_sample[kg/s] x_speed[1/min] x_torque[N·m] y[any]
  y_line[any] y_line_power[kW] y_line_sample[kg/s] y_line_speed[1/min] y_line_torque[N·m] y_power[kW] y_sample[kg/s]
  y_speed[1/min] y_torque[N·m] zero_speed[flag] zero_torque[flag]"
"symbols of r49/05/s11, symbols of r49/06/s8, symbols of r49/07/s4": "E_PNC_23[%] E_PNC_41[%] E_VPR[%] E_q_ex[%]
  N_in_100[1/cm^3] N_in_30[1/cm^3] N_in_50[1/cm^3] N_out_100[1/cm^3] N_out_30[1/cm^3] N_out_50[1/cm^3]
  N_tetracontane[1/cm^3] PNC_factor=applied PNC_factor=not_applied PNC_standard=counter PNC_standard=electrometer
  Q_PNC[l/min] Q_PNC_nominal[l/min] Re_PTS[1] T_PNC[K] T_PND1[K] VPR_alarms=no VPR_alarms=yes a_1_PNC[1] c_PNC[1/cm^3]
  c_PNC_ambient[1/cm^3] c_PNC_ref[1/cm^3] c_PNC_zero[1/cm^3] c_PN_zero[1/cm^3] c_s[1/cm^3] d_OT[mm] f_PNC[Hz] f_r[1]
  f_r_100[1] f_r_30[1] f_r_50[1] f_r_primary[1] f_r_validation[1] k_PN[1] k_coincidence[%] m_PM_corr[g] m_ex[kg]
  m_ex_CVS[kg] partial_sampling=fractional partial_sampling=total pn_sample=counted pn_sample=lost pn_sample=returned
  q_ex[kg/s] q_sw[kg/s] r2_PNC[1] r_PND1[1] t_90_PNC[s] t_OT[s] t_PNC_certificate[1] t_PN_system[s] t_PTS[s]
  t_VPR_certificate[1]"
"symbols of r49/05/s11": "E_Z[g/kWh] L_smoke[1/m] L_smoke_places[1] M_ESC_max[N·m] M_ESC_set[N·m] M_Z[N·m] NOx_diff[%]
  WF[1] WF_ESC[1] annex=4A annex=4B cycle=ESC cycle=ETC e_NOx_Z[g/kWh] e_smoke[1/m] e_smoke_rounded[1/m]
  engine_size=other engine_size=small hydrocarbons=non_methane hydrocarbons=total load[%] load_ESC[%] mode[1]
  mode_ESC[1] n_A[1/min] n_A_declared[1/min] n_B[1/min] n_B_declared[1/min] n_C[1/min] n_C_declared[1/min] n_ESC[1/min]
  n_ESC_set[1/min] n_ETC[1/min] n_Z[1/min] q_mNOx_Z[g/h] q_mPM[g/h] stage=A stage=B1 stage=B2 stage=C"
"symbols of r49/06/s8, symbols of r49/07/s4": "A_plan[1] B_plan[1] CF_CH4[1] CF_CH4_CO2[1] CF_CH4_i[1] CF_CH4_i_CO2[1]
  CF_CH4_max[1] CF_CH4_rounded[1] CF_CH4_valid[1] CF_CH4_valid_CO2[1] CF_CO[1] CF_CO_CO2[1] CF_CO_i[1] CF_CO_i_CO2[1]
  CF_CO_max[1] CF_CO_rounded[1] CF_CO_valid[1] CF_CO_valid_CO2[1] CF_HC[1] CF_HC_CO2[1] CF_HC_i[1] CF_HC_i_CO2[1]
  CF_HC_max[1] CF_HC_rounded[1] CF_HC_valid[1] CF_HC_valid_CO2[1] CF_NMHC[1] CF_NMHC_CO2[1] CF_NMHC_i[1]
  CF_NMHC_i_CO2[1] CF_NMHC_max[1] CF_NMHC_rounded[1] CF_NMHC_valid[1] CF_NMHC_valid_CO2[1] CF_NOx[1] CF_NOx_CO2[1]
  CF_NOx_i[1] CF_NOx_i_CO2[1] CF_NOx_max[1] CF_NOx_rounded[1] CF_NOx_valid[1] CF_NOx_valid_CO2[1] D_max[s] GER[%]
  GER_run[%] GPS_lost[flag] HC_measurement=apart HC_measurement=total LHV_diesel[MJ/kg] LHV_gas[MJ/kg] L_CH4_CI[g/kWh]
  L_CH4_GER[g/kWh] L_CH4_PI[g/kWh] L_CH4_WHTC[g/kWh] L_CO_CI[g/kWh] L_CO_PI[g/kWh] L_CO_WHTC[g/kWh] L_HC_CI[g/kWh]
  L_HC_GER[g/kWh] L_HC_PI[g/kWh] L_HC_WHTC[g/kWh] L_NH3_CI[ppm] L_NH3_PI[ppm] L_NH3_WHTC[ppm] L_NMHC_CI[g/kWh]
  L_NMHC_GER[g/kWh] L_NMHC_PI[g/kWh] L_NMHC_WHTC[g/kWh] L_NOx_CI[g/kWh] L_NOx_PI[g/kWh] L_NOx_WHTC[g/kWh] L_PM_CI[g/kWh]
  L_PM_PI[g/kWh] L_PM_WHTC[g/kWh] L_PN_CI[1/kWh] L_PN_GER[1/kWh] L_PN_PI[1/kWh] L_PN_WHTC[1/kWh] M_entry[N·m]
  M_grid_1[N·m] M_grid_2[N·m] M_held[N·m] M_high_grid[N·m] M_high_point[N·m] M_low_grid[N·m] M_low_point[N·m]
  M_point[N·m] NH3_points_approved[1] NH3_resolution[1/cm] P_threshold[%] P_threshold_CO2[%] P_tried[%] P_window[%]
  THC_GER[g/kWh] T_NH3_path[K] T_a_max[K] T_a_start[K] T_coolant[K] T_coolant_start[K] W_cell[kWh] W_sum[kWh]
  W_trip[kWh] W_window[kWh] alpha_mix[1] assessed[flag] b_CH4_aged[(g/kWh)/km] b_CO_aged[(g/kWh)/km]
  b_HC_aged[(g/kWh)/km] b_NH3_aged[(ppm)/km] b_NMHC_aged[(g/kWh)/km] b_NOx_aged[(g/kWh)/km] b_PM_aged[(g/kWh)/km]
  b_PN_aged[(1/kWh)/km] b_fuel[g/s] bands[1] c_FS_NH3[ppm] c_NH3_accuracy_read[ppm] c_NH3_accuracy_ref[ppm]
  c_NH3_detection[ppm] c_NH3_span_nominal[ppm] c_NH3_span_true[ppm] c_NH3w[ppm] c_post_s_NH3[ppm] c_post_z_NH3[ppm]
  c_pre_s_NH3[ppm] c_pre_z_NH3[ppm] c_urea[%] cell_i[1] cell_point[1] cell_tested[1] character=A character=B character=C
  character=D cop_decided_CH4[flag] cop_decided_CO[flag] cop_decided_HC[flag] cop_decided_NH3[flag]
  cop_decided_NMHC[flag] cop_decided_NOx[flag] cop_decided_PM[flag] cop_decided_PN[flag] cop_deciding_CH4[1]
  cop_deciding_CO[1] cop_deciding_HC[1] cop_deciding_NH3[1] cop_deciding_NMHC[1] cop_deciding_NOx[1] cop_deciding_PM[1]
  cop_deciding_PN[1] cop_engines_CH4[1] cop_engines_CO[1] cop_engines_HC[1] cop_engines_NH3[1] cop_engines_NMHC[1]
  cop_engines_NOx[1] cop_engines_PM[1] cop_engines_PN[1] cop_fail_CH4[1] cop_fail_CO[1] cop_fail_HC[1] cop_fail_NH3[1]
  cop_fail_NMHC[1] cop_fail_NOx[1] cop_fail_PM[1] cop_fail_PN[1] cop_pass_CH4[1] cop_pass_CO[1] cop_pass_HC[1]
  cop_pass_NH3[1] cop_pass_NMHC[1] cop_pass_NOx[1] cop_pass_PM[1] cop_pass_PN[1] cop_plan=attributes
  cop_plan=known_deviation cop_plan=none cop_plan=unknown_deviation cop_row_CH4[1] cop_row_CO[1] cop_row_HC[1]
  cop_row_NH3[1] cop_row_NMHC[1] cop_row_NOx[1] cop_row_PM[1] cop_row_PN[1] cop_statistic_CH4[1] cop_statistic_CH4_i[1]
  cop_statistic_CO[1] cop_statistic_CO_i[1] cop_statistic_HC[1] cop_statistic_HC_i[1] cop_statistic_NH3[1]
  cop_statistic_NH3_i[1] cop_statistic_NMHC[1] cop_statistic_NMHC_i[1] cop_statistic_NOx[1] cop_statistic_NOx_i[1]
  cop_statistic_PM[1] cop_statistic_PM_i[1] cop_statistic_PN[1] cop_statistic_PN_i[1] cop_testing=continues
  cop_testing=stopped counted[flag] cycle=PEMS cycle=WNTE d_CH4_lot[1] d_CH4_mean[1] d_CO_lot[1] d_CO_mean[1]
  d_HC_lot[1] d_HC_mean[1] d_NH3[%] d_NH3_lot[1] d_NH3_mean[1] d_NH3_stated[%] d_NMHC_lot[1] d_NMHC_mean[1] d_NOx_lot[1]
  d_NOx_mean[1] d_PM_lot[1] d_PM_mean[1] d_PN_lot[1] d_PN_mean[1] delta_mix[1] deterioration=assigned distance[km]
  distance_min[km] distance_row[km] dp_crankcase[kPa] dual_fuel=1A dual_fuel=1B dual_fuel=2A dual_fuel=2B dual_fuel=3B
  dual_fuel=none e_CH4_aged[g/kWh] e_CH4_end[g/kWh] e_CH4_evolved[g/kWh] e_CH4_fitted[g/kWh] e_CH4_i[g/kWh]
  e_CH4_lot[g/kWh] e_CH4_new[g/kWh] e_CH4_run_in[g/kWh] e_CH4_start[g/kWh] e_CH4_trip[g/kWh] e_CH4_trip_uncor[g/kWh]
  e_CH4_zero[g/kWh] e_CO2_trip[g/kWh] e_CO2_trip_uncor[g/kWh] e_CO_aged[g/kWh] e_CO_cell[g/kWh] e_CO_end[g/kWh]
  e_CO_evolved[g/kWh] e_CO_fitted[g/kWh] e_CO_i[g/kWh] e_CO_lot[g/kWh] e_CO_new[g/kWh] e_CO_run_in[g/kWh]
  e_CO_start[g/kWh] e_CO_trip[g/kWh] e_CO_trip_uncor[g/kWh] e_CO_zero[g/kWh] e_HC_aged[g/kWh] e_HC_cell[g/kWh]
  e_HC_end[g/kWh] e_HC_evolved[g/kWh] e_HC_fitted[g/kWh] e_HC_i[g/kWh] e_HC_lot[g/kWh] e_HC_new[g/kWh]
  e_HC_run_in[g/kWh] e_HC_start[g/kWh] e_HC_trip[g/kWh] e_HC_trip_uncor[g/kWh] e_HC_zero[g/kWh] e_NH3_aged[ppm]
  e_NH3_cold[ppm] e_NH3_end[ppm] e_NH3_evolved[ppm] e_NH3_fitted[ppm] e_NH3_hot[ppm] e_NH3_lot[ppm] e_NH3_new[ppm]
  e_NH3_run_in[ppm] e_NH3_start[ppm] e_NH3_zero[ppm] e_NMHC_aged[g/kWh] e_NMHC_end[g/kWh] e_NMHC_evolved[g/kWh]
  e_NMHC_fitted[g/kWh] e_NMHC_i[g/kWh] e_NMHC_lot[g/kWh] e_NMHC_new[g/kWh] e_NMHC_run_in[g/kWh] e_NMHC_start[g/kWh]
  e_NMHC_trip[g/kWh] e_NMHC_trip_uncor[g/kWh] e_NMHC_zero[g/kWh] e_NOx_aged[g/kWh] e_NOx_cell[g/kWh] e_NOx_end[g/kWh]
  e_NOx_evolved[g/kWh] e_NOx_fitted[g/kWh] e_NOx_i[g/kWh] e_NOx_lot[g/kWh] e_NOx_new[g/kWh] e_NOx_run_in[g/kWh]
  e_NOx_start[g/kWh] e_NOx_trip[g/kWh] e_NOx_trip_uncor[g/kWh] e_NOx_zero[g/kWh] e_PM_aged[g/kWh] e_PM_end[g/kWh]
  e_PM_evolved[g/kWh] e_PM_fitted[g/kWh] e_PM_lot[g/kWh] e_PM_new[g/kWh] e_PM_run_in[g/kWh] e_PM_start[g/kWh]
  e_PM_zero[g/kWh] e_PN_aged[1/kWh] e_PN_end[1/kWh] e_PN_evolved[1/kWh] e_PN_fitted[1/kWh] e_PN_lot[1/kWh]
  e_PN_new[1/kWh] e_PN_run_in[1/kWh] e_PN_start[1/kWh] e_PN_zero[1/kWh] e_fuel[g/kWh] epsilon_mix[1] failed_so_far[1]
  fuel_shortfall=confirmed fuel_shortfall=doubted gamma_mix[1] i_1[1] i_1_CO2[1] i_2[1] i_2_CO2[1] in_area[flag]
  in_motorway[flag] in_rural[flag] in_urban[flag] k_power[1] life_row[km] lot=in_service lot=none m_CH4_i[g]
  m_CH4_i_CO2[g] m_CH4_sum[g] m_CO2_fuel[g] m_CO2_kg[kg] m_CO2_ref[kg] m_CO2_sum[g] m_CO2_trip[kg] m_CO2_urea[g]
  m_CO2_window[kg] m_CO_cell[g] m_CO_i[g] m_CO_i_CO2[g] m_CO_sum[g] m_HC_cell[g] m_HC_i[g] m_HC_i_CO2[g] m_HC_sum[g]
  m_NMHC_i[g] m_NMHC_i_CO2[g] m_NMHC_sum[g] m_NOx_cell[g] m_NOx_i[g] m_NOx_i_CO2[g] m_NOx_sum[g] m_fuel[g]
  m_fuel_cold[g] m_fuel_corr[g] m_fuel_diesel[g] m_fuel_gas[g] m_fuel_hot[g] m_fuel_slope[1] m_urea[g]
  months_since_NH3_linearity[1] n_30[1/min] n_CH4_lot[1] n_CO_lot[1] n_HC_lot[1] n_NH3_lot[1] n_NMHC_lot[1] n_NOx_lot[1]
  n_PM_lot[1] n_PN_lot[1] n_entry[1/min] n_grid[1/min] n_held[1/min] n_plan[1] n_point[1/min] n_rated[1/min]
  nonconforming[flag] odometer[km] payload[%] q_CH4_i[g/s] q_CO2_i[g/s] q_CO_i[g/s] q_HC_i[g/s] q_NMHC_i[g/s]
  q_NOx_i[g/s] q_mf_diesel[kg/s] q_mf_exhaust[kg/s] q_mf_found[g/s] q_mf_gas[kg/s] q_mf_i[kg/s] q_mf_read[g/s]
  r2_fuel[1] reference_gas=CH4 reference_gas=G23 reference_gas=G25 reference_gas=GR reference_gas=LPG_A
  reference_gas=LPG_B s_CH4_lot[1] s_CO_lot[1] s_HC_lot[1] s_NH3_lot[1] s_NMHC_lot[1] s_NOx_lot[1] s_PM_lot[1]
  s_PN_lot[1] share_accelerating[%] share_cruising[%] share_decelerating[%] share_motorway[%] share_motorway_due[%]
  share_rural[%] share_rural_due[%] share_stopped[%] share_urban[%] share_urban_due[%] sound[flag]
  still_readings=confirmed still_readings=doubted t_NH3_response[s] t_NH3_rise[s] t_NH3_stated[min] t_NH3_test[min]
  t_evaluation[s] t_motorway[s] t_rural[s] t_stable[s] t_start[s] t_stop[s] t_sum[s] t_warm[s] t_warm_up_max[s]
  t_warmed[s] t_window[s] t_window_CO2[s] trip_part[1] urban_only[flag] useful_life[km] v[km/h] v_CH4_lot[1] v_CO_lot[1]
  v_ECU[km/h] v_HC_lot[1] v_NH3_lot[1] v_NMHC_lot[1] v_NOx_lot[1] v_PM_lot[1] v_PN_lot[1] v_motorway[km/h]
  v_motorway_from[km/h] v_motorway_min[km/h] v_rural[km/h] v_rural_from[km/h] v_rural_max[km/h] v_rural_min[km/h]
  v_rural_top[km/h] v_urban[km/h] valid[flag] valid_CO2[flag] vehicle=M1 vehicle=M2 vehicle=M2_city vehicle=M3
  vehicle=M3_city vehicle=M3_light vehicle=N1 vehicle=N2 vehicle=N3 vehicle=N3_light vehicles_deciding[1]
  vehicles_fail[1] vehicles_fail_i[1] vehicles_fail_row[1] vehicles_failed[1] vehicles_pass[1] vehicles_pass_i[1]
  vehicles_pass_row[1] vehicles_row[1] vehicles_tested[1] w_ALF_diesel[%] w_ALF_gas[%] w_ALF_mix[%] w_BET_diesel[%]
  w_BET_gas[%] w_BET_mix[%] w_DEL_diesel[%] w_DEL_gas[%] w_DEL_mix[%] w_EPS_diesel[%] w_EPS_gas[%] w_EPS_mix[%]
  w_GAM_diesel[%] w_GAM_gas[%] w_GAM_mix[%] windows[1] windows_CO2[1] windows_urban[1] windows_valid[%]
  windows_valid_CO2[%] zero_check[flag]"
"symbols of r49/07/s4": "CF_CH4_cold[1] CF_CH4_cold_CO2[1] CF_CH4_warm[1] CF_CH4_warm_CO2[1] CF_CO_cold[1]
  CF_CO_cold_CO2[1] CF_CO_warm[1] CF_CO_warm_CO2[1] CF_HC_cold[1] CF_HC_cold_CO2[1] CF_HC_warm[1] CF_HC_warm_CO2[1]
  CF_NMHC_cold[1] CF_NMHC_cold_CO2[1] CF_NMHC_warm[1] CF_NMHC_warm_CO2[1] CF_NOx_cold[1] CF_NOx_cold_CO2[1]
  CF_NOx_warm[1] CF_NOx_warm_CO2[1] CF_PN[1] CF_PN_CO2[1] CF_PN_cold[1] CF_PN_cold_CO2[1] CF_PN_i[1] CF_PN_i_CO2[1]
  CF_PN_max[1] CF_PN_rounded[1] CF_PN_valid[1] CF_PN_valid_CO2[1] CF_PN_warm[1] CF_PN_warm_CO2[1] HC_wet[flag]
  L_CH4_due[g/kWh] L_HC_due[g/kWh] L_NMHC_due[g/kWh] PN_factor=binding PN_factor=reported T_infrared_path[degC]
  T_path_H2O[degC] T_sample[K] T_sample_dew[K] U_gas_H2O[%] beta[1] c_FS_H2O[%] c_H2O[%] c_PN[1/cm^3]
  c_PN_zero_trip[1/cm^3] c_infrared_interference[ppm] c_infrared_read[ppm] c_interference_H2O[ppm] c_noise_H2O[%]
  c_post_s_H2O[%] c_post_z_H2O[%] c_pre_s_H2O[%] c_pre_z_H2O[%] c_read_H2O[%] c_true_H2O[%] c_zero_gas_H2O[ppm]
  character=E d_H2O[%] e_PN_i[1/kWh] e_PN_trip[1/kWh] fuel=hydrogen infrared_resolution[1/cm] m_PN_i[1] m_PN_i_CO2[1]
  m_PN_sum[1] q_PN_i[1/s] resolution_H2O[1/cm] t_drift_H2O[min] t_response_H2O[s] t_rise_H2O[s] water_injection=no
  water_injection=yes"
