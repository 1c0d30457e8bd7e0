title: Tests of appendices-4-and-5-equipment.yaml
tests:
  filter_temperature_4a:
    examples:
      - {given: {T_filter: 325}, result: 1, source: regression value}
      - {given: {T_filter: 325.1}, result: 0, source: regression value}

  drift_4a_of_total_hc:
    examples:
      - given: {recheck_HC: [1, 0]}
        result: [1, 0]
        source: its definition

  drift_4a:
    examples:
      - of: recheck_NOx
        given: {c_ref_s_NOx: 1000, c_pre_z_NOx: 1, c_post_z_NOx: 20.9, c_pre_s_NOx: 1000, c_post_s_NOx: 980.1}
        result: 1
        source: regression value
      - of: recheck_NOx
        given: {c_ref_s_NOx: 1000, c_pre_z_NOx: 1, c_post_z_NOx: 1, c_pre_s_NOx: 1000, c_post_s_NOx: 980}
        result: 0
        source: regression value
      - of: recheck_NOx
        given: {c_ref_s_NOx: 1000, c_pre_z_NOx: 1, c_post_z_NOx: -19, c_pre_s_NOx: 1000, c_post_s_NOx: 1000}
        result: 0
        source: regression value

  fid_fuel_4a:
    examples:
      - given: {c_FID_H2: 40, c_FID_HC: 1, c_FID_CO2: 400, FID_balance: nitrogen}
        result: 0
        source: regression value

  converter_span_gas_4a:
    examples:
      - {given: {c_span_NO: 800, c_span_NO2: 39.9}, result: 1, source: "Annex 4A, Appendix 5, para. 1.7.2"}
      - {given: {c_span_NO: 800, c_span_NO2: 40}, result: 0, source: "Annex 4A, Appendix 5, para. 1.7.2"}

  converter_return_4a:
    examples:
      - given: {c_conv_span: 800, c_conv_end: [759, 760, 840, 841]}
        result: [0, 1, 1, 0]
        source: "Annex 4A, Appendix 5, para. 1.7.8"

  converter_4a:
    examples:
      - {given: {E_NOx: [89.9, 90]}, result: [0, 1], source: regression value}

  quench_4a:
    examples:
      - {given: {E_CO2: [3, 3.1, 3], E_H2O: [3, 3, 3.1]}, result: [1, 0, 0], source: regression value}

  propane_check_4a:
    examples:
      - {given: {m_propane_in: 100, m_propane: [96.9, 97, 103, 103.1]}, result: [0, 1, 1, 0], source: regression value}
