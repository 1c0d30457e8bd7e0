title: Tests of 9.3.9-quench.yaml
tests:
  co2_quench:
    physics:
      - that: c_quench_C == c_quench_D * (1 - c_quench_B / c_quench_A) * (1 - E_CO2 / 100)
        because: the NO is diluted by the CO2, and then quenched
    examples:
      - given: {c_quench_A: 12, c_quench_B: 4, c_quench_C: 528, c_quench_D: 800}
        result: 1
        source: regression value

  bubbler_water:
    physics:
      - {that: c_water_H / 100 * p_b == p_water_G, given: {p_b: 96}, because: partial pressures go by volume}
    examples:
      - given: {p_water_G: 3, p_b: 96}
        result: 3.125
        source: regression value

  bubbled_span_gas:
    physics:
      - {that: c_water_De / c_water_D + p_water_G / p_b == 1, because: the mixture is span gas and water vapour}
    examples:
      - given: {c_water_D: 800, c_water_H: 2.5}
        result: 780
        source: regression value

  exhaust_water:
    physics:
      - {that: c_water_Hm == 2 * c_water_A, given: {alpha: 4}, because: methane burns to two of water for each of CO2}
    examples:
      - given: {alpha: 1.86, c_water_A: 12}
        result: 11.16
        source: regression value

  water_quench:
    physics:
      - that: c_water_C == c_water_De * (1 - E_H2O / 100 * c_water_H / c_water_Hm)
        because: quench goes in step with the water
    examples:
      - given: {c_water_De: 800, c_water_C: 798, c_water_Hm: 10, c_water_H: 2.5}
        result: 1
        source: regression value

  no_water_quench_on_dry_readings:
    examples:
      - given: {NOx_basis: dry}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.9.2.2

  no_water_quench:
    examples:
      - given: {NOx_basis: dry}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.9.2.2

  quench_of_full_scale:
    examples:
      - given: {E_CO2: 1, E_H2O: 1.5, c_quench_D: 800, c_FS_quench: 1000}
        result: 1
        source: regression value
      - given: {E_CO2: 1.1, E_H2O: 1.5, c_quench_D: 800, c_FS_quench: 1000}
        result: 0
        source: regression value

  quench:
    examples:
      - given: {E_CO2: 0.8, E_H2O: 1.2}
        result: 1
        source: regression value
      - given: {E_CO2: 0.9, E_H2O: 1.2}
        result: 0
        source: regression value

  nduv_interference:
    physics:
      - that: c_NDUV_NOx == c_NDUV_CLD + E_NDUV / c_NDUV_HC_expected * c_NDUV_HC
        because: the reading is too high in step with the hydrocarbons
    examples:
      - given: {c_NDUV_NOx: 404, c_NDUV_CLD: 400, c_NDUV_HC_expected: 75, c_NDUV_HC: 50}
        result: 6
        source: regression value

  nduv_quench:
    examples:
      - given: {E_NDUV: 8, c_NDUV_NOx_expected: 400}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.9.3.2
      - given: {E_NDUV: 8.1, c_NDUV_NOx_expected: 400}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.9.3.2

  dryer_humidity:
    physics:
      - that: H_dryer == 1000 * 18.01528 / 28.965 * p_dryer / (p_b - p_dryer)
        within: 0.01 %
        because: partial pressures go by moles
    examples:
      - given: {T_dryer: 277.05, p_b: 101.3}
        result: 5
        within: 0.1 %
        source: UN R49, Annex 4B, para. 9.3.9.4.1

  dryer:
    examples:
      - given: {H_dryer: 5}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.9.4.1
      - given: {H_dryer: 5.1}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.9.4.1

  dryer_penetration:
    examples:
      - given: {c_dryer_NO2_in: 200, c_dryer_NO2_out: 190}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 9.3.9.4.2
      - given: {c_dryer_NO2_in: 200, c_dryer_NO2_out: 189.9}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 9.3.9.4.2
