title: Tests of 6.2-charge-air.yaml
tests:
  charge_air:
    examples:
      - {given: {cycle: WHSC, T_charge: 318, T_charge_max: 323, T_charge_coolant: 293}, result: 1, source: at the bounds}
      - {given: {cycle: WHSC, T_charge: 317.9, T_charge_max: 323, T_charge_coolant: 293}, result: 0, source: beyond a bound}
