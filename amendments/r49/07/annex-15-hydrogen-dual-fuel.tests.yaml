title: Tests of annex-15-hydrogen-dual-fuel.yaml
tests:
  co2_from_pilot_fuel:
    physics:
      - {that: m_CO2_fuel == 44.01, given: {m_fuel_diesel: 13.885694}, because: a mole of diesel's carbon gives a mole of CO2}
    examples:
      - {given: {fuel: hydrogen, m_fuel_diesel: 500}, result: 1584.72, source: regression value}
