title: Given values have the right sign, and agree with each other
# Each of these catches a slip in the description of a test, on which the text is silent.

safeguards:
  - protects: power_with_auxiliaries
    guards:
      - check: mean(P_f) >= 0 and mean(P_r) >= 0
        message: give what auxiliaries take as a positive number, under f if they are to be fitted and r if removed

  - protects: regeneration_multiplied
    guards:
      - {check: "k_r_{adjusted} > 0", message: "a multiplicative factor is above 0, and 1 changes nothing"}

  - protects: preferred_speed_steep
    guards:
      - check: max(n_map) * interp(max(n_map), n_map, M_map) > 0.70 * peak_xy(n_map, M_map)
        message: the full-load curve does fall to 70 % of maximum power; `governor` is steep only if the fuel is cut off first
        warn: true

  - protects: motoring_torque_mapped
    guards:
      - {check: max(M_drag) <= 0, message: motoring torques must be negative; check the sign of M_drag}

  - protects: motoring_torque_two_points
    guards:
      - check: M_drag_idle <= 0 and M_drag_hi <= 0
        message: motoring torques must be negative; check the signs of M_drag_idle and M_drag_hi

  - protects: [raw_hydrocarbons_dried, diluted_hydrocarbons_dried, diluent_hydrocarbons_dried]
    guards:
      - message: a dryer takes out hydrocarbons too, and later texts want them measured wet
        warn: true

  - protects: sample_lost_stated
    guards:
      - check: m_ed_given or m_sep <= 0.005 * m_ed
        when: {pm_sample: counted}
        message: m_ed is what passed the meter, so the sample is not `counted` in it; give m_ed with the sample added

  - protects: full_flow_extraction
    guards:
      - check: m_ed_given or m_ex_CVS + m_sep < 0.005 * m_ed
        when: {pn_sample: counted}
        message: m_ed is what passed the meter, so the samples are not `counted` in it; give m_ed with them added

  - protects: evolution
    guards:
      - check: 0.5 * first(e_{limited}_new) <= e_{limited}_run_in <= 2 * first(e_{limited}_new)
        message: running in seldom halves or doubles a result; check the first engine's two tests
        warn: true
