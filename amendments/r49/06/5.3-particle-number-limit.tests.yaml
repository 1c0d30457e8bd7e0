title: Tests of 5.3-particle-number-limit.yaml
tests:
  particles_by_ratio:
    physics:
      - {that: L_PN_GER == 7e11, given: {L_PN_CI: 6e11, L_PN_PI: 8e11, GER: 50}, because: it runs straight from one limit to the other}
    examples:
      - {given: {cycle: WHTC, GER: 40}, result: 6.0e11, source: regression value}

  particle_limit_from_b:
    examples:
      - {given: {cycle: WHTC, ignition: positive, character: B}, result: 6.0e11, source: "UN R49, 07 series, para. 5.3, Table 1"}
