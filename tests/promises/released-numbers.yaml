# For each release, the rule that each equation and table number named.
"83e96e5":
  r49/05/s11: >-
    eq:1=atmosphere_natural eq:2=atmosphere_turbo eq:3=atmosphere_positive eq:23=humidity_factor_compression
    eq:24=humidity_factor_positive eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries
    eq:94=regression_slope eq:95=regression_intercept eq:96=standard_error eq:97=determination table:2=whtc_tolerances
    table:3=whsc_tolerances eq:12=raw_dry_to_wet eq:13=dry_to_wet_fuel_flow eq:14=dry_to_wet_cooler
    eq:15=dry_to_wet_carbon eq:16=fuel_factor_wet eq:17=intake_water eq:18=dry_to_wet_diluted
    eq:19=dry_to_wet_diluted_dry eq:20=diluted_water eq:21=dry_to_wet_diluent eq:22=diluent_water
    eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda eq:31=stoichiometric_ratio eq:32=excess_air
    eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry eq:36=raw_mass_tabulated eq:37=raw_mass_exact
    eq:38=exact_u_molar eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass eq:42=exhaust_density
    eq:49=pdp_mass eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass eq:54=ssv_flow
    eq:55=ssv_mass_interval eq:89=ssv_discharge eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated
    eq:56=diluted_mass eq:57=diluted_u_exact eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor
    eq:61=stoichiometric_factor eq:25=buoyancy eq:26=weighing_air_density eq:27=particulate_sample
    eq:43=pm_sampling_ratio eq:44=sampling_ratio eq:45=pm_dilution_ratio eq:46=equivalent_diluted_mass
    eq:47=equivalent_diluted_flow eq:48=dilution_ratio eq:65=pm_background eq:63=pm_full_flow eq:64=filter_sample
    eq:66=drift_correction eq:67=nmhc_cutter eq:68=methane_cutter eq:69=specific_emission eq:70=weighted_emission
    eq:5=regeneration_weighting eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative
    eq:7=regeneration_up_additive eq:8=regeneration_down_additive table:7=linearity_table
  r49/06/s8: >-
    eq:1=atmosphere_natural eq:2=atmosphere_turbo eq:3=atmosphere_positive eq:23=humidity_factor_compression
    eq:24=humidity_factor_positive eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries
    table:2=whtc_tolerances table:3=whsc_tolerances eq:12=raw_dry_to_wet eq:13=dry_to_wet_fuel_flow
    eq:14=dry_to_wet_cooler eq:15=dry_to_wet_carbon eq:16=fuel_factor_wet eq:17=intake_water eq:18=dry_to_wet_diluted
    eq:19=dry_to_wet_diluted_dry eq:20=diluted_water eq:21=dry_to_wet_diluent eq:22=diluent_water
    eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda eq:31=stoichiometric_ratio eq:32=excess_air
    eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry eq:36=raw_mass_tabulated eq:37=raw_mass_exact
    eq:38=exact_u_molar eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass eq:42=exhaust_density
    eq:49=pdp_mass eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass eq:54=ssv_flow
    eq:55=ssv_mass_interval eq:89=ssv_discharge eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated
    eq:56=diluted_mass eq:57=diluted_u_exact eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor
    eq:61=stoichiometric_factor eq:25=buoyancy eq:26=weighing_air_density eq:27=particulate_sample
    eq:43=pm_sampling_ratio eq:44=sampling_ratio eq:45=pm_dilution_ratio eq:46=equivalent_diluted_mass
    eq:47=equivalent_diluted_flow eq:48=dilution_ratio eq:65=pm_background eq:63=pm_full_flow eq:64=filter_sample
    eq:66=drift_correction eq:67=nmhc_cutter eq:68=methane_cutter eq:69=specific_emission eq:70=weighted_emission
    eq:5=regeneration_weighting eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative
    eq:7=regeneration_up_additive eq:8=regeneration_down_additive table:7=linearity_table
  r49/07/s2: >-
    eq:1=atmosphere_natural eq:2=atmosphere_turbo eq:3=atmosphere_positive eq:23=humidity_factor_compression
    eq:24=humidity_factor_positive eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries
    table:2=whtc_tolerances table:3=whsc_tolerances eq:12=raw_dry_to_wet eq:13=dry_to_wet_fuel_flow
    eq:14=dry_to_wet_cooler eq:15=dry_to_wet_carbon eq:16=fuel_factor_wet eq:17=intake_water eq:18=dry_to_wet_diluted
    eq:19=dry_to_wet_diluted_dry eq:20=diluted_water eq:21=dry_to_wet_diluent eq:22=diluent_water
    eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda eq:31=stoichiometric_ratio eq:32=excess_air
    eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry eq:36=raw_mass_tabulated eq:37=raw_mass_exact
    eq:38=exact_u_molar eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass eq:42=exhaust_density
    eq:49=pdp_mass eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass eq:54=ssv_flow
    eq:55=ssv_mass_interval eq:89=ssv_discharge eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated
    eq:56=diluted_mass eq:57=diluted_u_exact eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor
    eq:61=stoichiometric_factor eq:25=buoyancy eq:26=weighing_air_density eq:27=particulate_sample
    eq:43=pm_sampling_ratio eq:44=sampling_ratio eq:45=pm_dilution_ratio eq:46=equivalent_diluted_mass
    eq:47=equivalent_diluted_flow eq:48=dilution_ratio eq:65=pm_background eq:63=pm_full_flow eq:64=filter_sample
    eq:66=drift_correction eq:67=nmhc_cutter eq:68=methane_cutter eq:69=specific_emission eq:70=weighted_emission
    eq:5=regeneration_weighting eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative
    eq:7=regeneration_up_additive eq:8=regeneration_down_additive table:7=linearity_table
  gtr4/a4: >-
    eq:25=humidity_factor_compression eq:26=humidity_factor_positive eq:98=regression_slope eq:99=regression_intercept
    eq:100=standard_error eq:101=determination table:2=whtc_tolerances table:3=whsc_tolerances
    eq:15=dry_to_wet_fuel_flow eq:16=dry_to_wet_cooler eq:17=dry_to_wet_carbon eq:18=fuel_factor_wet eq:19=intake_water
    eq:20=dry_to_wet_diluted eq:21=dry_to_wet_diluted_dry eq:22=diluted_water eq:23=dry_to_wet_diluent
    eq:24=diluent_water eq:30=flow_air_and_fuel eq:31=flow_tracer eq:32=flow_air_and_lambda eq:33=stoichiometric_ratio
    eq:34=excess_air eq:35=flow_carbon_balance eq:36=carbon_factor eq:37=fuel_factor_dry eq:38=raw_mass_tabulated
    eq:39=raw_mass_exact eq:40=exact_u_molar eq:41=exact_u_density eq:42=gas_density eq:43=exhaust_molar_mass
    eq:44=exhaust_density eq:51=pdp_mass eq:52=pdp_mass_interval eq:53=cfv_mass eq:54=cfv_mass_interval eq:55=ssv_mass
    eq:56=ssv_flow eq:57=ssv_mass_interval eq:93=ssv_discharge eq:94=reynolds_number eq:95=viscosity
    eq:64=diluted_mass_compensated eq:58=diluted_mass eq:59=diluted_u_exact eq:60=background_correction
    eq:62=dilution_factor_gas eq:61=dilution_factor eq:63=stoichiometric_factor eq:27=buoyancy
    eq:28=weighing_air_density eq:29=particulate_sample eq:45=pm_sampling_ratio eq:46=sampling_ratio
    eq:47=pm_dilution_ratio eq:48=equivalent_diluted_mass eq:49=equivalent_diluted_flow eq:50=dilution_ratio
    eq:67=pm_background eq:65=pm_full_flow eq:66=filter_sample eq:68=drift_correction table:7=linearity_table
"970dbd0":
  r49/05/s11: >-
    table:1=whsc_modes eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries eq:11=regression_line
    eq:94=regression_slope eq:95=regression_intercept eq:96=standard_error eq:97=determination table:2=whtc_tolerances
    table:3=whsc_tolerances eq:1=atmosphere_natural eq:2=atmosphere_turbo eq:3=atmosphere_positive
    eq:23=humidity_factor_compression eq:24=humidity_factor_positive eq:12=raw_dry_to_wet eq:13=dry_to_wet_fuel_flow
    eq:14=dry_to_wet_cooler eq:15=dry_to_wet_carbon eq:16=fuel_factor_wet eq:17=intake_water eq:18=dry_to_wet_diluted
    eq:19=dry_to_wet_diluted_dry eq:20=diluted_water eq:21=dry_to_wet_diluent eq:22=diluent_water
    eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda eq:31=stoichiometric_ratio eq:32=excess_air
    eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry eq:36=raw_mass_tabulated eq:37=raw_mass_exact
    table:5=raw_u_values eq:38=exact_u_molar eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass
    eq:42=exhaust_density eq:49=pdp_mass eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass
    eq:54=ssv_flow eq:55=ssv_mass_interval eq:85=pdp_calibration eq:86=pdp_correlation eq:87=pdp_line
    eq:88=cfv_calibration eq:89=ssv_discharge eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated
    eq:56=diluted_mass eq:57=diluted_u_exact eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor
    eq:61=stoichiometric_factor eq:25=buoyancy eq:26=weighing_air_density eq:27=particulate_sample
    eq:43=pm_sampling_ratio eq:44=sampling_ratio eq:45=pm_dilution_ratio eq:46=equivalent_diluted_mass
    eq:47=equivalent_diluted_flow eq:48=dilution_ratio eq:65=pm_background eq:63=pm_full_flow eq:64=filter_sample
    eq:83=sample_flow_difference eq:84=sample_flow_tracer eq:66=drift_correction eq:68=nmhc_cutter eq:67=methane_cutter
    eq:67a=nmhc_cutter_on_methane eq:68a=methane_cutter_on_methane eq:75=cutter_methane_efficiency
    eq:76=cutter_ethane_efficiency eq:69=specific_emission eq:70=weighted_emission eq:5=regeneration_weighting
    eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative eq:7=regeneration_up_additive
    eq:8=regeneration_down_additive table:7=linearity_table eq:71=leak_pressure_rise eq:72=converter_efficiency
    table:8=oxygen_blends eq:74=oxygen_response eq:73=oxygen_effect eq:77=co2_quench eq:78=bubbler_water
    eq:79=bubbled_span_gas eq:80=exhaust_water eq:81=water_quench eq:82=nduv_interference
  r49/06/s8: >-
    table:1=whsc_modes eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries eq:11=regression_line
    eq:104=regression_slope eq:105=regression_intercept eq:106=standard_error eq:107=determination
    table:2=whtc_tolerances table:3=whsc_tolerances eq:1=atmosphere_natural eq:2=atmosphere_turbo
    eq:3=atmosphere_positive eq:23=humidity_factor_compression eq:24=humidity_factor_positive eq:12=raw_dry_to_wet
    eq:13=dry_to_wet_fuel_flow eq:14=dry_to_wet_cooler eq:15=dry_to_wet_carbon eq:16=fuel_factor_wet eq:17=intake_water
    eq:18=dry_to_wet_diluted eq:19=dry_to_wet_diluted_dry eq:20=diluted_water eq:21=dry_to_wet_diluent
    eq:22=diluent_water eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda eq:31=stoichiometric_ratio
    eq:32=excess_air eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry eq:26=weighing_air_density
    eq:36=raw_mass_tabulated eq:37=raw_mass_exact table:A6.2=mixture_u_values table:5=raw_u_values eq:38=exact_u_molar
    eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass eq:42=exhaust_density eq:49=pdp_mass
    eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass eq:54=ssv_flow eq:55=ssv_mass_interval
    eq:85=pdp_calibration eq:86=pdp_correlation eq:87=pdp_line eq:88=cfv_calibration eq:89=ssv_discharge
    eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated eq:56=diluted_mass eq:57=diluted_u_exact
    eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor eq:61=stoichiometric_factor
    eq:25=buoyancy eq:27=particulate_sample eq:43=pm_sampling_ratio eq:44=sampling_ratio eq:45=pm_dilution_ratio
    eq:46=equivalent_diluted_mass eq:47=equivalent_diluted_flow eq:48=dilution_ratio eq:65=pm_background
    eq:63=pm_full_flow eq:64=filter_sample eq:93=sample_flow_fed_back eq:92=sample_flow_discarded
    eq:83=sample_flow_difference eq:84=sample_flow_tracer eq:112=carbon_flow_fuel eq:113=carbon_flow_exhaust
    eq:114=carbon_flow_tunnel eq:66=drift_correction eq:68=nmhc_cutter eq:67=methane_cutter
    eq:67a=nmhc_cutter_on_methane eq:68a=methane_cutter_on_methane eq:75=cutter_methane_efficiency
    eq:76=cutter_ethane_efficiency eq:69=specific_emission eq:99=specific_emission eq:70=weighted_emission
    eq:5=regeneration_weighting eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative
    eq:7=regeneration_up_additive eq:8=regeneration_down_additive eq:100=regeneration_multiplied
    eq:101=regeneration_added table:7=linearity_table eq:71=leak_pressure_rise eq:72=converter_efficiency
    table:8=oxygen_blends eq:74=oxygen_response eq:73=oxygen_effect eq:77=co2_quench eq:78=bubbler_water
    eq:79=bubbled_span_gas eq:80=exhaust_water eq:81=water_quench eq:82=nduv_interference eq:102=sample_mean
    eq:103=sample_deviation eq:108=equivalence_f eq:109=equivalence_t eq:110=equivalence_f_freedom
    eq:111=equivalence_t_freedom table:9=equivalence_table eq:94=pm_extraction eq:117=reduction_factor
    eq:118=mean_reduction_factor eq:95=particle_number_partial_flow eq:96=particle_number_partial_flow
    eq:97=particle_number_full_flow eq:98=particle_number_full_flow eq:115=ammonia_mean eq:116=ammonia_weighted
    eq:A6.1=mixed_content eq:A6.2=mixed_content eq:A6.3=mixed_content eq:A6.4=mixed_content eq:A6.5=mixed_content
    eq:A6.6=mixed_ratios eq:A6.7=mixed_ratios eq:A6.8=mixed_ratios eq:A6.9=mixed_ratios
  r49/07/s4: >-
    table:1=whsc_modes eq:9=reference_speed eq:10=reference_torque eq:4=power_with_auxiliaries eq:11=regression_line
    eq:104=regression_slope eq:105=regression_intercept eq:106=standard_error eq:107=determination
    table:2=whtc_tolerances table:3=whsc_tolerances eq:1=atmosphere_natural eq:2=atmosphere_turbo
    eq:3=atmosphere_positive eq:23=humidity_factor_compression eq:24=humidity_factor_positive eq:12=raw_dry_to_wet
    eq:15a=dry_to_wet_measured eq:13=dry_to_wet_fuel_flow eq:14=dry_to_wet_cooler eq:15=dry_to_wet_carbon
    eq:16=fuel_factor_wet eq:17=intake_water eq:18=dry_to_wet_diluted eq:19=dry_to_wet_diluted_dry eq:20=diluted_water
    eq:21=dry_to_wet_diluent eq:22=diluent_water eq:28=flow_air_and_fuel eq:29=flow_tracer eq:30=flow_air_and_lambda
    eq:31=stoichiometric_ratio eq:32=excess_air eq:33=flow_carbon_balance eq:34=carbon_factor eq:35=fuel_factor_dry
    eq:26=weighing_air_density eq:36=raw_mass_tabulated eq:37=raw_mass_exact table:A6.2=mixture_u_values
    table:5=raw_u_values eq:38=exact_u_molar eq:39=exact_u_density eq:40=gas_density eq:41=exhaust_molar_mass
    eq:42=exhaust_density eq:49=pdp_mass eq:50=pdp_mass_interval eq:51=cfv_mass eq:52=cfv_mass_interval eq:53=ssv_mass
    eq:54=ssv_flow eq:55=ssv_mass_interval eq:85=pdp_calibration eq:86=pdp_correlation eq:87=pdp_line
    eq:88=cfv_calibration eq:89=ssv_discharge eq:90=reynolds_number eq:91=viscosity eq:62=diluted_mass_compensated
    eq:56=diluted_mass eq:57=diluted_u_exact eq:58=background_correction eq:60=dilution_factor_gas eq:59=dilution_factor
    eq:61=stoichiometric_factor eq:25=buoyancy eq:27=particulate_sample eq:43=pm_sampling_ratio eq:44=sampling_ratio
    eq:45=pm_dilution_ratio eq:46=equivalent_diluted_mass eq:47=equivalent_diluted_flow eq:48=dilution_ratio
    eq:65=pm_background eq:63=pm_full_flow eq:64=filter_sample eq:93=sample_flow_fed_back eq:92=sample_flow_discarded
    eq:83=sample_flow_difference eq:84=sample_flow_tracer eq:112=carbon_flow_fuel eq:113=carbon_flow_exhaust
    eq:114=carbon_flow_tunnel eq:66=drift_correction eq:68=nmhc_cutter eq:67=methane_cutter
    eq:67a=nmhc_cutter_on_methane eq:68a=methane_cutter_on_methane eq:75=cutter_methane_efficiency
    eq:76=cutter_ethane_efficiency eq:69=specific_emission eq:99=specific_emission eq:70=weighted_emission
    eq:5=regeneration_weighting eq:6=regeneration_up_multiplicative eq:6a=regeneration_down_multiplicative
    eq:7=regeneration_up_additive eq:8=regeneration_down_additive eq:100=regeneration_multiplied
    eq:101=regeneration_added table:7=linearity_table eq:71=leak_pressure_rise eq:72=converter_efficiency
    table:8=oxygen_blends eq:74=oxygen_response eq:73=oxygen_effect eq:77=co2_quench eq:78=bubbler_water
    eq:79=bubbled_span_gas eq:80=exhaust_water eq:81=water_quench eq:82=nduv_interference eq:102=sample_mean
    eq:103=sample_deviation eq:108=equivalence_f eq:109=equivalence_t eq:110=equivalence_f_freedom
    eq:111=equivalence_t_freedom table:9=equivalence_table eq:94=pm_extraction eq:117=reduction_factor
    eq:118=mean_reduction_factor eq:95=particle_number_partial_flow eq:96=particle_number_partial_flow
    eq:97=particle_number_full_flow eq:98=particle_number_full_flow eq:115=ammonia_mean eq:116=ammonia_weighted
    eq:A6.1=mixed_content eq:A6.2=mixed_content eq:A6.3=mixed_content eq:A6.4=mixed_content eq:A6.5=mixed_content
    eq:A6.6=mixed_ratios eq:A6.7=mixed_ratios eq:A6.8=mixed_ratios eq:A6.9=mixed_ratios
  gtr4/a4: >-
    eq:98=regression_slope eq:99=regression_intercept eq:100=standard_error eq:101=determination table:2=whtc_tolerances
    table:3=whsc_tolerances eq:25=humidity_factor_compression eq:26=humidity_factor_positive eq:15=dry_to_wet_fuel_flow
    eq:16=dry_to_wet_cooler eq:17=dry_to_wet_carbon eq:18=fuel_factor_wet eq:19=intake_water eq:20=dry_to_wet_diluted
    eq:21=dry_to_wet_diluted_dry eq:22=diluted_water eq:23=dry_to_wet_diluent eq:24=diluent_water
    eq:30=flow_air_and_fuel eq:31=flow_tracer eq:32=flow_air_and_lambda eq:33=stoichiometric_ratio eq:34=excess_air
    eq:35=flow_carbon_balance eq:36=carbon_factor eq:37=fuel_factor_dry eq:38=raw_mass_tabulated eq:39=raw_mass_exact
    eq:40=exact_u_molar eq:41=exact_u_density eq:42=gas_density eq:43=exhaust_molar_mass eq:44=exhaust_density
    eq:51=pdp_mass eq:52=pdp_mass_interval eq:53=cfv_mass eq:54=cfv_mass_interval eq:55=ssv_mass eq:56=ssv_flow
    eq:57=ssv_mass_interval eq:93=ssv_discharge eq:94=reynolds_number eq:95=viscosity eq:64=diluted_mass_compensated
    eq:58=diluted_mass eq:59=diluted_u_exact eq:60=background_correction eq:62=dilution_factor_gas eq:61=dilution_factor
    eq:63=stoichiometric_factor eq:27=buoyancy eq:28=weighing_air_density eq:29=particulate_sample
    eq:45=pm_sampling_ratio eq:46=sampling_ratio eq:47=pm_dilution_ratio eq:48=equivalent_diluted_mass
    eq:49=equivalent_diluted_flow eq:50=dilution_ratio eq:67=pm_background eq:65=pm_full_flow eq:66=filter_sample
    eq:68=drift_correction table:7=linearity_table
