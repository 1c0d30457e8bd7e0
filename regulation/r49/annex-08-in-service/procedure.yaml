title: In-service conformity
include:
  - A.1.2-samples.yaml
  - A.1.4-windows.yaml
  - 6-conformity-factors.yaml
  - 4-trip.yaml
  - A.1.3-consistency.yaml
  - A.1.3.2.3-fuel-consumption.yaml
  - 3.1-sampling-plan.yaml

procedures:
  - when: {lot: in_service}
    stands_alone: true
    results: [vehicles_tested, vehicles_failed]
  - when: {cycle: PEMS}
    stands_alone: true
    stated: character
    results: [
      t_evaluation, W_trip, m_CO2_trip, "share_{part}", "windows_{window}", "P_threshold_{window}",
      "windows_valid_{window}", "CF_{on_road}_{window}", "CF_{on_road}_rounded", "e_{on_road}_trip",
      share_accelerating, share_decelerating, share_cruising, share_stopped, fuel_ratio_trip]
    aligned:
      - {signal: [c_CO2w, c_CO2d], follows: q_mf, shifts: ["c_{reading}w", "c_{reading}d", c_PN, c_H2O]}
      - {signal: q_mew, follows: [c_CO2w, c_CO2d]}
      - {signal: v, follows: v_ECU}

plots:
  - {title: The trip, when: {cycle: PEMS}, x: t, y: [v_ECU, v], bound_x: t_evaluation}
  - {title: Coolant, when: {cycle: PEMS}, x: t, y: T_coolant, bound_x: t_evaluation}
  - {title: Fuel flow, when: {cycle: PEMS}, x: q_mf_read, y: q_mf_found, fit: [b_fuel, m_fuel_slope]}
  - title: "{on_road} in each window"
    when: {cycle: PEMS}
    style: dots
    x: P_window
    y: "CF_{on_road}_i"
    bound_x: P_threshold
    bound_y: "CF_{on_road}_max"
  - title: "{on_road} in the valid windows"
    when: {cycle: PEMS}
    style: distribution
    x: "CF_{on_road}_valid"
    bound_x: "CF_{on_road}_max"
