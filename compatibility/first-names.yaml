# The symbols, rule ids, sets and options that the first release shipped. These lists never change.
names: >-
  AF_st A_0 A_1 C_d D DF_CH4 DF_CO DF_HC DF_NH3 DF_NMHC DF_NOx DF_PM DF_PN E_CO2 E_E E_H2O E_M E_NOx
  E_Z FID_balance F_S H_a H_d H_dryer K_v L_CH4 L_CH4_places L_CO L_CO_places L_HC L_HC_places L_NH3
  L_NH3_places L_NMHC L_NMHC_places L_NOx L_NOx_places L_PM L_PM_places L_PN L_PN_places L_smoke
  L_smoke_places M M_CH4 M_CO M_CO2 M_HC M_NMHC M_NOx M_O2 M_Z M_a M_act M_d M_drag M_e M_f M_fuel
  M_map M_map_max M_max M_mode M_mot M_norm M_r M_ref M_ref_i NOx_diff P P_act P_f P_m P_max P_r
  P_ref P_ref_i Q_SSV R_a Re S SEE SEE_max_power SEE_max_speed SEE_max_torque SEE_power SEE_speed
  SEE_torque T T_a T_a_gross T_a_tare T_dew T_diluent T_dryer T_filter V_0 WF WF_ESC W_act
  W_act_cold W_act_hot W_ratio W_ref X_0 a_0 a_0_max_power a_0_max_speed a_0_max_torque a_0_power
  a_0_speed a_0_torque a_1 a_1_max_power a_1_max_speed a_1_max_torque a_1_min_power a_1_min_speed
  a_1_min_torque a_1_power a_1_speed a_1_torque actual_at_1hz actual_work air_molar_mass alpha annex
  aspiration assigned_deterioration atmosphere_natural atmosphere_positive atmosphere_turbo b
  background_correction buoyancy c_CH4_net c_CH4b c_CH4b_cor c_CH4bd c_CH4bd_cor c_CH4d c_CH4d_cor
  c_CH4e c_CH4e_cor c_CH4ed c_CH4ed_cor c_CH4h c_CH4w c_CH4w_cor c_CO2_net c_CO2b c_CO2b_cor c_CO2bd
  c_CO2bd_cor c_CO2d c_CO2d_a c_CO2d_cor c_CO2e c_CO2e_cor c_CO2ed c_CO2ed_cor c_CO2h c_CO2w
  c_CO2w_cor c_CO_net c_COb c_COb_cor c_CObd c_CObd_cor c_COd c_COd_cor c_COe c_COe_cor c_COed
  c_COed_cor c_COh c_COw c_COw_cor c_FID_CO2 c_FID_H2 c_FID_HC c_FS_CH4 c_FS_CO c_FS_CO2 c_FS_HC
  c_FS_NMC c_FS_NMHC c_FS_NOx c_FS_O2 c_HC_net c_HCb c_HCb_cor c_HCbd c_HCbd_cor c_HCd c_HCd_cor
  c_HCe c_HCe_cor c_HCed c_HCed_cor c_HCh c_HCw c_HCw_cor c_NMCb c_NMCb_cor c_NMCbd c_NMCbd_cor
  c_NMCd c_NMCd_cor c_NMCe c_NMCe_cor c_NMCed c_NMCed_cor c_NMCw c_NMCw_cor c_NMHC_net c_NMHCb
  c_NMHCb_cor c_NMHCbd c_NMHCbd_cor c_NMHCd c_NMHCd_cor c_NMHCe c_NMHCe_cor c_NMHCed c_NMHCed_cor
  c_NMHCh c_NMHCw c_NMHCw_cor c_NOx_net c_NOxb c_NOxb_cor c_NOxbd c_NOxbd_cor c_NOxd c_NOxd_cor
  c_NOxe c_NOxe_cor c_NOxed c_NOxed_cor c_NOxh c_NOxw c_NOxw_cor c_O2_net c_O2b c_O2b_cor c_O2bd
  c_O2bd_cor c_O2d c_O2d_cor c_O2e c_O2e_cor c_O2ed c_O2ed_cor c_O2h c_O2w c_O2w_cor c_conv_a
  c_conv_b c_conv_c c_conv_d c_conv_end c_conv_span c_mix c_post_s_CH4 c_post_s_CO c_post_s_CO2
  c_post_s_HC c_post_s_NMC c_post_s_NMHC c_post_s_NOx c_post_s_O2 c_post_z_CH4 c_post_z_CO
  c_post_z_CO2 c_post_z_HC c_post_z_NMC c_post_z_NMHC c_post_z_NOx c_post_z_O2 c_pre_s_CH4
  c_pre_s_CO c_pre_s_CO2 c_pre_s_HC c_pre_s_NMC c_pre_s_NMHC c_pre_s_NOx c_pre_s_O2 c_pre_z_CH4
  c_pre_z_CO c_pre_z_CO2 c_pre_z_HC c_pre_z_NMC c_pre_z_NMHC c_pre_z_NOx c_pre_z_O2 c_propane
  c_quench_A c_quench_B c_quench_C c_quench_D c_ref_s_CH4 c_ref_s_CO c_ref_s_CO2 c_ref_s_HC
  c_ref_s_NMC c_ref_s_NMHC c_ref_s_NOx c_ref_s_O2 c_ref_z_CH4 c_ref_z_CO c_ref_z_CO2 c_ref_z_HC
  c_ref_z_NMC c_ref_z_NMHC c_ref_z_NOx c_ref_z_O2 c_s c_span_NO c_span_NO2 c_tracer_b c_water_C
  c_water_De c_water_H c_water_Hm carbon_content carbon_factor cfv_calibration cfv_mass
  cfv_mass_interval co2_quench compensated_mass concentration_result control_emission control_excess
  control_interpolation converter converter_calibration_step converter_calibration_step_4a
  converter_efficiency converter_last_step converter_last_step_4a converter_return
  converter_span_gas corrected_CH4 corrected_CO corrected_CO2 corrected_HC corrected_NMC
  corrected_NMHC corrected_NOx corrected_O2 corrected_concentration cycle cycle_validation d_CH4
  d_CO d_CO2 d_HC d_NMC d_NMHC d_NOx d_O2 d_V delta demand demand_omits deterioration
  deterioration_added deterioration_multiplied determination diluent_dry_to_wet diluent_molar_mass
  diluent_temperature diluent_water diluted_dry_to_wet diluted_mass diluted_mass_compensated
  diluted_u_exact diluted_u_hydrocarbons diluted_u_values diluted_water dilution dilution_factor
  dilution_factor_gas dilution_provision dilution_ratio dilution_ratios dp_p drift_CH4 drift_CO
  drift_CO2 drift_HC drift_NMC drift_NOx drift_O2 drift_agreement drift_basis drift_basis_limit
  drift_check_time drift_corrected drift_correction drift_effect drift_effect_CH4 drift_effect_CO
  drift_effect_CO2 drift_effect_HC drift_effect_NOx drift_provision drift_size drift_uncorrected
  drift_verification dry_air_flow dry_pressure dry_to_wet_carbon dry_to_wet_cooler
  dry_to_wet_diluent dry_to_wet_diluted dry_to_wet_diluted_dry dry_to_wet_fuel_flow dryer
  dryer_humidity e_CH4 e_CH4_basis e_CH4_drift e_CH4_final e_CH4_reg e_CH4_rounded e_CH4_uncor e_CO
  e_CO2 e_CO2_basis e_CO2_drift e_CO2_uncor e_CO_basis e_CO_drift e_CO_final e_CO_reg e_CO_rounded
  e_CO_uncor e_HC e_HC_basis e_HC_drift e_HC_final e_HC_reg e_HC_rounded e_HC_uncor e_NH3
  e_NH3_final e_NH3_reg e_NH3_rounded e_NMHC e_NMHC_basis e_NMHC_drift e_NMHC_final e_NMHC_reg
  e_NMHC_rounded e_NMHC_uncor e_NOx e_NOx_Z e_NOx_basis e_NOx_drift e_NOx_final e_NOx_reg
  e_NOx_rounded e_NOx_uncor e_O2 e_O2_basis e_O2_drift e_O2_uncor e_PM e_PM_final e_PM_reg
  e_PM_rounded e_PN e_PN_final e_PN_reg e_PN_rounded e_mean e_mean_CH4 e_mean_CO e_mean_HC
  e_mean_NMHC e_mean_NOx e_mean_PM e_mean_PN e_r e_r_CH4 e_r_CO e_r_HC e_r_NMHC e_r_NOx e_r_PM
  e_r_PN e_smoke e_smoke_rounded e_w e_w_CH4 e_w_CO e_w_HC e_w_NMHC e_w_NOx e_w_PM e_w_PN
  engine_size epsilon equivalent_diluted_flow equivalent_diluted_mass esc_emission esc_modes
  esc_rows_in_order esc_rows_numbered esc_speeds esc_u_values euro_vi_limits exact_u_density
  exact_u_molar excess_air exhaust_density exhaust_density_tabulated exhaust_molar_mass f f_a f_r
  fid_fuel fid_fuel_4a filter filter_density filter_sample filter_temperature flow_air_and_fuel
  flow_air_and_lambda flow_carbon_balance flow_tracer fuel fuel_factor_dry fuel_factor_wet
  fuel_molar_mass full_load_torque gamma gas_density gas_molar_masses high_speed humidity_factor
  humidity_factor_4a humidity_factor_compression humidity_factor_positive humidity_from_dew_point
  humidity_from_relative humidity_on_nox humidity_on_others humidity_provision humidity_provision_4a
  humidity_range hydrocarbon_molar_mass hydrogen_content hydrogen_ratio ignition instrument
  intake_water k_CH4 k_CO k_CO2 k_HC k_NMHC k_NOx k_O2 k_PN k_c k_f_w k_fd k_h k_h_D k_h_G k_r_CH4
  k_r_CO k_r_HC k_r_NMHC k_r_NOx k_r_PM k_r_PN k_r_d k_r_d_CH4 k_r_d_CO k_r_d_HC k_r_d_NMHC
  k_r_d_NOx k_r_d_PM k_r_d_PN k_r_u k_r_u_CH4 k_r_u_CO k_r_u_HC k_r_u_NMHC k_r_u_NOx k_r_u_PM
  k_r_u_PN k_w1 k_w2 k_w3 k_w_d k_w_e k_w_r keep_power keep_speed keep_torque kept_actual
  kept_reference lambda limit limit_CH4 limit_CO limit_HC limit_NH3 limit_NMHC limit_NOx limit_PM
  limit_PN limit_smoke limits_gases limits_methane limits_particulates lin_SEE lin_SEE_max
  lin_offset lin_offset_max lin_r2_min lin_slope_max lin_slope_min linearity linearity_error
  linearity_maximum linearity_offset linearity_table load load_ESC low_speed low_speed_4a m_CH4
  m_CH4_cold m_CH4_hot m_CO m_CO2 m_CO2_cold m_CO2_hot m_CO_cold m_CO_hot m_HC m_HC_cold m_HC_hot
  m_NMHC m_NMHC_cold m_NMHC_hot m_NOx m_NOx_cold m_NOx_hot m_O2 m_O2_cold m_O2_hot m_PM m_PM_cold
  m_PM_hot m_PN m_PN_cold m_PN_hot m_b m_ed m_ed_i m_ed_propane m_edf m_ew m_f m_f_gross m_f_tare
  m_p m_propane m_propane_in m_sd m_se m_sed m_sep m_set m_ssd m_uncor m_uncor_gross m_uncor_tare
  maximum_power maximum_test_speed maximum_torque measured_power methane_cutter mode mode_ESC
  motoring_torque_fraction motoring_torque_mapped mu n n_95h n_A n_B n_C n_ESC n_Z n_act n_drag n_hi
  n_idle n_lo n_map n_mode n_norm n_p n_p_i n_pref n_pump n_r n_ref n_ref_i n_t n_test_max
  nitrogen_content nitrogen_ratio nmhc_chromatograph nmhc_cutter no_auxiliaries no_demand_omissions
  no_deterioration no_regeneration non_methane_molar_mass nox_control omission_at_demand
  omission_demand_signal omission_idle omission_max_demand omission_min_demand omission_motoring
  omit_demand omit_demand_speed omit_demand_torque omit_idle omit_max_demand omit_min_demand
  omit_motoring oxygen_content oxygen_ratio p_a p_b p_b_gross p_b_tare p_dew p_dryer p_out p_p p_r
  p_s partial_flow_controller particle_number_full_flow particle_number_partial_flow
  particulate_sample pdp_calibration pdp_correlation pdp_mass pdp_mass_interval pm_background
  pm_dilution_ratio pm_full_flow pm_sampling_ratio points_kept power power_with_auxiliaries
  preferred_speed propane_check propane_mass propane_u q_CVS q_mCH4 q_mCO q_mCO2 q_mHC q_mNMHC
  q_mNOx q_mNOx_Z q_mO2 q_mPM q_mad q_maw q_mdew q_mdw q_medf q_mew q_mf q_vt quench r2 r2_min_power
  r2_min_speed r2_min_torque r2_power r2_speed r2_torque r_D r_d r_d_min r_d_primary r_h r_p r_s
  raw_dry_to_wet raw_mass_exact raw_mass_flow raw_mass_tabulated raw_u_values reference_at_1hz
  reference_power reference_speed reference_times_recorded reference_times_scheduled
  reference_times_whsc reference_torque reference_work regenerated regeneration regeneration_added
  regeneration_direction_down regeneration_direction_up regeneration_down_additive
  regeneration_down_multiplicative regeneration_multiplied regeneration_up_additive
  regeneration_up_multiplicative regeneration_weighting regression_intercept regression_slope
  residence_full_flow residence_partial_flow residence_time reynolds_constant reynolds_number
  rho_CH4 rho_CO rho_CO2 rho_HC rho_NMHC rho_NOx rho_O2 rho_a rho_a_gross rho_a_tare rho_e rho_e_tab
  rho_f rho_w rounding rounding_particle_number rounding_smoke run_mass run_work
  sample_flow_controller sample_times sampling_probe sampling_rate sampling_ratio
  saturation_pressure secondary_residence_time specific_emission speed_95 ssv_constant ssv_discharge
  ssv_flow ssv_mass ssv_mass_interval stage standard_error stoichiometric_defaults
  stoichiometric_factor stoichiometric_ratio sulphur_content sulphur_ratio sutherland_coefficient
  sutherland_temperature t t_1Hz t_cycle t_drift_check t_lag t_mode t_ramp t_ref t_residence
  t_secondary t_val time_lag u_CH4 u_CH4_dil u_CH4_exact u_CO u_CO2 u_CO2_dil u_CO2_exact u_CO_dil
  u_CO_exact u_HC u_HC_dil u_HC_exact u_NMHC u_NMHC_dil u_NMHC_exact u_NOx u_NOx_dil u_NOx_exact
  u_O2 u_O2_dil u_O2_exact u_propane uncorrected_emission validation_power validation_seconds
  validation_speed validation_times validation_torque viscosity w_ALF w_BET w_DEL w_EPS w_GAM
  water_quench weighing_air_density weight_density weighted_emission whsc_modes whsc_ramp whsc_speed
  whsc_tolerances whsc_torque whtc_tolerances work_ratio work_share x x_max x_power x_speed x_torque
  y y_power y_speed y_torque
sets: >-
  adjusted analyser basis fit gas limited modal point pollutant reading regenerating signal start
  weighing wet
options: >-
  4A 4B A B1 B2 C ESC ETC WHSC WHTC additive airflow assigned butane cng compression diesel
  diluent_flow diluted_exhaust_gas_flow e85 ed95 engine_speed engine_torque exhaust_gas_flow
  fuel_flow full gas_analyzer gas_divider glass_fibre helium humidity lpg mechanical membrane
  membrane_with_ring multiplicative natural nitrogen no none other partial petrol pm_balance
  positive pressure propane sample_flow small speed temperature torque turbo yes
