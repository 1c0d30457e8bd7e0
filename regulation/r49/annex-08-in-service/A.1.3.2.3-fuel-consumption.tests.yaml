title: Tests of A.1.3.2.3-fuel-consumption.yaml
tests:
  trip_fuel_consumption:
    examples:
      - {given: {sound: [1, 1, 0], q_mf_exhaust: [0.004, 0.006, 0.009], f: 2, W_trip: 0.025}, result: 200, source: regression value}

  trip_fuel_ratio:
    examples:
      - {given: {e_fuel_trip: 220, e_fuel_ref: 200}, result: 1.1, source: regression value}
