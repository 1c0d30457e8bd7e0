title: Tests of 5.2.1-limits-05.yaml
tests:
  limits_gases:
    examples:
      - of: L_NOx
        given: {cycle: ETC, stage: B1}
        result: 3.5
        source: the Euro IV limit

  limits_methane:
    examples:
      - of: L_CH4
        given: {stage: C}
        result: 0.65
        source: the EEV limit

  limits_particulates:
    examples:
      - of: L_PM
        given: {cycle: ETC, stage: B2, fuel: diesel}
        result: 0.03
        source: the Euro V limit

  rounding_smoke:
    physics:
      - {that: e_smoke_rounded == e_smoke, given: {e_smoke: 0.43, L_smoke_places: 1}, because: a value that is short enough stays}
    examples:
      - given: {e_smoke: 0.505, L_smoke_places: 1}
        result: 0.5
        source: regression value

  limit_smoke:
    examples:
      - given: {e_smoke: 0.506, cycle: ESC, stage: B2}
        result: 0
        source: regression value
