title: Tests of 8.6.2-methane-and-nmhc.yaml
tests:
  nmhc_cutter:
    physics:
      - that: c_NMHCw * (1 - E_E) + (c_HCw - c_NMHCw) * (1 - E_M) == c_NMCw
        given: {c_HCw: 150, c_NMCw: 40}
        because: behind the cutter the detector sees what is left of methane and of the rest
    examples:
      - of: c_NMHCw
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98}
        result: 110.638298
        source: regression value

  methane_cutter:
    physics:
      - that: (c_HCw - r_h * c_CH4w) * (1 - E_E) + r_h * c_CH4w * (1 - E_M) == c_NMCw
        given: {c_HCw: 150, c_NMCw: 40}
        because: behind the cutter the detector sees what is left of methane and of the rest
    examples:
      - of: c_CH4w
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98, r_h: 1.1}
        result: 35.7833656
        source: regression value

  nmhc_cutter_on_methane:
    physics:
      - that: c_NMHCw * (1 - E_E) + (c_HCw - c_NMHCw) * (1 - E_M) == c_NMCw * r_h * (1 - E_M)
        given: {c_HCw: 150, c_NMCw: 40}
        because: &methane_scale the detector sees what the cutter leaves, on a scale where methane through it reads true
    examples:
      - of: c_NMHCw
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98, r_h: 1.1}
        result: 108.255319
        source: regression value

  methane_cutter_on_methane:
    physics:
      - that: (c_HCw - r_h * c_CH4w) * (1 - E_E) + r_h * c_CH4w * (1 - E_M) == c_NMCw * r_h * (1 - E_M)
        given: {c_HCw: 150, c_NMCw: 40}
        because: *methane_scale
      - {that: c_CH4w == c_NMCw, given: {c_HCw: 44, c_NMCw: 40, r_h: 1.1}, because: the span gas reads true}
    examples:
      - of: c_CH4w
        given: {c_HCw: 150, c_NMCw: 40, E_M: 0.04, E_E: 0.98, r_h: 1.1}
        result: 37.9497099
        source: regression value

  nmhc_chromatograph:
    physics:
      - {that: c_NMHCw + r_h * c_CH4w == c_HCw, because: the detector sees both}
    examples:
      - of: c_NMHCw
        given: {c_HCw: 145.6, r_h: 0.970, c_CH4w: 18.9}
        result: 127.3
        within: 0.05
        source: 40 CFR 1065.660
