title: Tests of annexes-8-and-10-readings.yaml
tests:
  methane_for_natural_gas_alone:
    examples:
      - {given: {cycle: PEMS, fuel: cng, ignition: positive, methane_on_road: natural_gas}, result: 0.500, source: "UN R49, para. 5.3, Table 1"}

  worst_cell_multiplied:
    examples:
      - of: e_NOx_final
        given: {cycle: WNTE, wnte_regeneration: applied, regeneration: multiplicative, e_NOx_cell: [0.2, 0.4, 0.3], k_r_NOx: 1.5}
        result: 0.6
        source: regression value

  worst_cell_added:
    examples:
      - of: e_NOx_final
        given: {cycle: WNTE, wnte_regeneration: applied, regeneration: additive, e_NOx_cell: [0.2, 0.4, 0.3], k_r_NOx: 0.05}
        result: 0.45
        source: regression value

  wnte_particulates_adjusted:
    examples:
      - given: {cycle: WNTE, wnte_regeneration: applied, regeneration: multiplicative, e_PM: 0.01, k_r_PM: 1.2}
        result: 0.012
        source: regression value
