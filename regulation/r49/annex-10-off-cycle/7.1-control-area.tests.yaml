title: Tests of 7.1-control-area.yaml
tests:
  area_low_speed:
    examples:
      - {given: {n_due: [600, 700, 800, 900, 1000, 1100, 1200, 1300, 1400, 1500, 1600]}, result: 900, source: regression value}

  area_floor:
    physics:
      - that: 2 * pi * 1000 * first(M_low_point) / 60000 == 90 and last(M_low_point) == 600
        given: {n_point: [1000, 2000], M_map_max: 2000, P_max: 300}
        because: power sets the floor at low speed, and torque at high speed
    examples:
      - {of: M_low_point, given: {n_point: [1000, 2000], M_map_max: 2000, P_max: 300}, result: [859.437, 600], source: regression value}

  area_ceiling:
    physics:
      - that: M_high_point == 1000 + (n_point - 600) / 2
        given: {n_point: [600, 900, 2000], n_map: [600, 2000], M_map: [1000, 1700]}
        because: the curve is that straight line
    examples:
      - {of: M_high_point, given: {n_point: [800, 2100], n_map: [600, 2000], M_map: [1000, 1700]}, result: [1100, 1700], source: regression value}

  in_control_area:
    examples:
      - given: {n_30: 1000, n_hi: 2000, M_low_point: 600, M_high_point: 1500, n_point: [999, 1000, 2000, 2001, 1500, 1500], M_point: [900, 600, 1500, 900, 599, 1501]}
        result: [0, 1, 1, 0, 0, 0]
        source: UN R49, 07 series, Annex 10, para. 7.1

  rated_speed:
    examples:
      - {given: {n_Pmax: 1800}, result: 1800, source: regression value}

  grid_bands:
    examples:
      - {given: {n_rated: 2999}, result: 3, source: "UN R49, 07 series, Annex 10, para. 7.4.1"}
      - {given: {n_rated: 3000}, result: 4, source: "UN R49, 07 series, Annex 10, para. 7.4.1"}

  grid_speeds:
    physics:
      - {that: first(n_grid) == n_30 and last(n_grid) == n_hi, given: {n_30: 1000, n_hi: 2200, bands: 4}, because: the grid fills the area}
    examples:
      - {given: {n_30: 1000, n_hi: 2200, bands: 3}, result: [1000, 1400, 1800, 2200], source: regression value}

  grid_torques:
    examples:
      - {of: M_grid_2, given: {M_low_grid: [600, 900], M_high_grid: 1800}, result: [1400, 1500], source: regression value}

  grid_cell:
    physics:
      - that: cell_point == steps(1, 9, 1)
        given:
          {n_grid: [1000, 1400, 1800, 2200], M_grid_1: [900, 900, 900, 900], M_grid_2: [1200, 1200, 1200, 1200],
           n_point: [1000, 1200, 1400, 1401, 1600, 1800, 1801, 2000, 2200], M_point: [900, 1200, 1201, 700, 901, 1300, 700, 1000, 1300]}
        because: there is one point in each cell, in their order
    examples:
      - given: {n_grid: [1000, 1400], M_grid_1: [900, 1100], M_grid_2: [1200, 1400], n_point: [1100, 1300], M_point: [1000, 1000]}
        result: [2, 1]
        source: regression value

  family_speeds_check:
    examples:
      - {given: {n_30: 1030, n_30_declared: 1000, n_hi: 1940, n_hi_declared: 2000}, result: 1, source: "UN R49, 07 series, Annex 10, para. 7.1.4"}
      - {given: {n_30: 1000, n_30_declared: 1000, n_hi: 1939, n_hi_declared: 2000}, result: 0, source: "UN R49, 07 series, Annex 10, para. 7.1.4"}

  family_speeds:
    examples:
      - {of: n_area_low, given: {n_30: 1030, n_30_declared: 1000, n_hi: 2000, n_hi_declared: 2000}, result: 1000, source: "UN R49, 07 series, Annex 10, para. 7.1.4"}
      - {of: n_area_low, given: {n_30: 1030, n_30_declared: 1000, n_hi: 2100, n_hi_declared: 2000}, result: 1030, source: "UN R49, 07 series, Annex 10, para. 7.1.4"}

  area_speeds:
    examples:
      - {of: n_area_high, given: {n_30: 1000, n_hi: 2000}, result: 2000, source: "UN R49, 07 series, Annex 10, para. 7.1.1"}
