title: Tests of 6.1-atmospheric-factor.yaml
tests:
  atmosphere_natural:
    physics:
      - &neutral
        that: f_a == 1
        given: {p_s: 99, T_a: 298}
        because: the factor is neutral in the reference atmosphere
      - &warm
        that: 1 < f_a < 313 / 298
        given: {p_s: 99, T_a: 313}
        because: warm air is thinner, but the cylinder's walls warm any air, so less is lost than its density
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04333173
        source: regression value

  atmosphere_turbo:
    physics:
      - *neutral
      - that: 1 < f_a < 99 / 90
        given: {p_s: 90, T_a: 298}
        because: a turbocharger makes up for a part of the lost pressure
      - {that: f_a > 1, given: {p_s: 99, T_a: 313}, because: warm air is thinner}
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04759718
        source: regression value

  atmosphere_positive:
    physics:
      - *neutral
      - *warm
      - that: f_a > 99 / 90
        given: {p_s: 90, T_a: 298}
        because: indicated power falls with the pressure, while friction stays
    examples:
      - given: {p_s: 96, T_a: 303}
        result: 1.04802724
        source: regression value

  dry_pressure:
    physics:
      - that: p_s == p_b / (1 + H_a / 1000 * 28.965 / 18.01528)
        given: {H_a: 40}
        within: 0.001 %
        because: partial pressures go by moles
    examples:
      - given: {p_b: 100, H_a: 8}
        result: 98.7301587
        source: regression value
