title: Tests of annexes-8-and-12-hydrogen.yaml
tests:
  no_co2:
    examples:
      - {given: {fuel: hydrogen}, result: 0, source: "UN R49, 07 series, Annex 12, para. 3.3"}

  fuel_by_lambda:
    physics:
      - that: (q_mew - q_mf_exhaust) / q_mf_exhaust == 68
        given: {AF_st: 34, lambda: 2}
        because: the rest of the exhaust is the air
    examples:
      - {given: {fuel: hydrogen, q_mew: 0.138, AF_st: 34, lambda: 2}, result: 0.002, source: regression value}

  hydrogen_trip_limits:
    examples:
      - {of: L_HC, given: {cycle: PEMS, fuel: hydrogen, ignition: positive}, result: 0.16, source: "UN R49, 07 series, Annex 8, para. A.1.1"}

  hydrogen_trip_limits_apart:
    examples:
      - {of: L_NMHC, given: {cycle: PEMS, fuel: hydrogen, ignition: positive, HC_measurement: apart}, result: 0.16, source: "UN R49, 07 series, Annex 8, para. A.1.1"}
