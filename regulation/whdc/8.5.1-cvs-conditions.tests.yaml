title: Tests of 8.5.1-cvs-conditions.yaml
tests:
  pump_temperature_band:
    examples:
      - {result: 6, source: "UN R49, 07 series, Annex 4, para. 8.5.1.2"}

  venturi_temperature_band:
    examples:
      - {result: 11, source: "UN R49, 07 series, Annex 4, para. 8.5.1.3"}

  meter_temperature_band:
    examples:
      - {given: {cvs_meter: pump}, result: 6, source: "UN R49, 07 series, Annex 4, para. 8.5.1.2"}
      - {given: {cvs_meter: venturi}, result: 11, source: "UN R49, 07 series, Annex 4, para. 8.5.1.3"}

  inlet_temperature_swing:
    physics:
      - {that: dT_inlet == 5, given: {T: 310, T_inlet: [305, 313]}, because: the further side counts}
    examples:
      - {given: {T: 310, T_inlet: [308, 314]}, result: 4, source: regression value}

  cvs_temperature:
    examples:
      - {given: {dT_inlet: 6, n_p: 45000}, result: 1, source: regression value}
      - {given: {dT_inlet: 6.1, n_p: 45000}, result: 0, source: regression value}

  reynolds_range:
    examples:
      - {given: {Re: 400000, Re_min: 400000, Re_max: 900000}, result: 1, source: regression value}
      - {given: {Re: 910000, Re_min: 400000, Re_max: 900000}, result: 0, source: regression value}

  cvs_mass_given:
    examples:
      - {result: 1, source: its definition}

  cvs_mass_metered:
    examples:
      - {result: 0, source: its definition}

  sample_lost_stated:
    examples:
      - {given: {pm_sample: lost, m_sep: 1.5, m_ed: 3500}, result: 1.5, source: regression value}

  sample_lost:
    examples:
      - {given: {m_sep: 1.5, m_ed: 3500}, result: 1.5, source: regression value}

  sample_extraction:
    examples:
      - {given: {m_ed_lost: 5, m_ed: 1000}, result: 1, source: regression value}
      - {given: {m_ed_lost: 5.1, m_ed: 1000}, result: 0, source: regression value}
