title: Tests of 6.6-regeneration.yaml
tests:
  continuous_regeneration:
    examples:
      - of: continuous_regeneration_NOx
        given: {e_NOx_continuous: [0.3, 0.4, 0.5]}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 6.6.1
      - of: continuous_regeneration_NOx
        given: {e_NOx_continuous: [0.299, 0.4, 0.501]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 6.6.1
      - of: continuous_regeneration_NOx
        given: {e_NOx_continuous: [0.4, 0.4]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 6.6.1
      - of: continuous_regeneration_PM
        given: {e_PM_continuous: [0.001, 0.006, 0.011]}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 6.6.1
      - of: continuous_regeneration_PM
        given: {e_PM_continuous: [0.0009, 0.006, 0.0111]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 6.6.1

  regeneration_tests:
    examples:
      - given: {n_r_measured: [1, 0, 1], n_t_measured: [2, 2, 1], constant_between: "no"}
        result: [1, 0, 0]
        source: UN R49, 07 series, Annex 4, para. 6.6.2
      - given: {n_r_measured: 1, n_t_measured: [1, 0], constant_between: "yes"}
        result: [1, 0]
        source: UN R49, 07 series, Annex 4, para. 6.6.2

  constant_emission:
    examples:
      - of: constant_NOx
        given: {e_NOx_between: [0.3, 0.5]}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 6.6.2
      - of: constant_NOx
        given: {e_NOx_between: [0.299, 0.501]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 6.6.2
      - of: constant_PM
        given: {e_PM_between: [0.001, 0.011]}
        result: 1
        source: UN R49, 07 series, Annex 4, para. 6.6.2
      - of: constant_PM
        given: {e_PM_between: [0.0009, 0.0111]}
        result: 0
        source: UN R49, 07 series, Annex 4, para. 6.6.2

  regeneration_weighting:
    physics:
      - {that: e_w == e_mean, given: {e_r: 0.3, n_r: 2}, because: like results weigh to that result}
      - {that: n_t * (e_w - e_mean) == n_r * (e_r - e_w), given: {n_r: 2}, because: the tests' departures from their mean cancel}
    examples:
      - given: {n_t: 9, n_r: 2, e_mean: 0.3, e_r: 0.8}
        result: 0.390909091
        source: regression value

  regeneration_up_multiplicative:
    physics:
      - {that: e_mean * k_r_u == e_w, because: it brings a test without regeneration to the weighted emission}
    examples:
      - given: {e_w: 0.36, e_mean: 0.3}
        result: 1.2
        source: regression value

  regeneration_down_multiplicative:
    physics:
      - {that: e_r * k_r_d == e_w, because: it brings a test with regeneration to the weighted emission}
    examples:
      - given: {e_w: 0.36, e_r: 0.8}
        result: 0.45
        source: regression value

  regeneration_up_additive:
    physics:
      - {that: e_mean + k_r_u == e_w, because: it brings a test without regeneration to the weighted emission}
    examples:
      - given: {e_w: 0.36, e_mean: 0.3}
        result: 0.06
        source: regression value

  regeneration_down_additive:
    physics:
      - {that: e_r + k_r_d == e_w, because: it brings a test with regeneration to the weighted emission}
    examples:
      - given: {e_w: 0.36, e_r: 0.8}
        result: -0.44
        source: regression value

  regeneration_direction_up:
    examples:
      - of: k_r_NOx
        given: {k_r_u_NOx: 1.2}
        result: 1.2
        source: regression value

  regeneration_direction_down:
    examples:
      - of: k_r_NOx
        given: {k_r_d_NOx: 0.45}
        result: 0.45
        source: regression value

  regeneration_multiplied:
    physics:
      - that: e_NOx_reg == e_w_NOx
        given: {e_NOx: 0.3, regenerated: "no"}
        because: a mean test without regeneration comes to the weighted emission
    examples:
      - of: e_NOx_reg
        given: {e_NOx: 0.3, k_r_NOx: 1.2}
        result: 0.36
        source: regression value

  regeneration_added:
    physics:
      - that: e_NOx_reg == e_w_NOx
        given: {e_NOx: 0.3, regenerated: "no"}
        because: a mean test without regeneration comes to the weighted emission
    examples:
      - of: e_NOx_reg
        given: {e_NOx: 0.3, k_r_NOx: 0.06}
        result: 0.36
        source: regression value

  no_regeneration:
    examples:
      - of: e_NOx_reg
        given: {e_NOx: 0.3}
        result: 0.3
        source: regression value
