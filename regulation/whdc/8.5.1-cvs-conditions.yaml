title: What the CVS keeps to in a test

symbols:
  T_inlet:
    meaning: temperature at the pump or venturi inlet through the run, or its lowest and highest
    unit: K
    shape: series
    plausible: [260, 500]
  dT_inlet: {meaning: greatest distance of the inlet temperature from T, unit: K}
  dT_inlet_max: {meaning: band of the inlet temperature for the equations of constant flow, unit: K}
  cvs_meter: {meaning: what meters the flow of the CVS, options: [pump, venturi]}
  Re_min: {meaning: lowest Reynolds number of the venturi's calibration, shape: single, plausible: [10000, 10000000]}
  Re_max: {meaning: highest Reynolds number of the venturi's calibration, shape: single, plausible: [10000, 10000000]}
  pm_sample:
    meaning: whether the particulate sample is returned ahead of the CVS's meter, counted in the given m_ed, or lost
    options: [returned, counted, lost]
  m_ed_given: {meaning: whether m_ed is given and not calculated from the CVS's meter, unit: flag}
  m_ed_lost: {meaning: diluted exhaust that the particulate sample takes out of m_ed, unit: kg}

rules:
  #: R49 Annex 4, 8.5.1.2 | GTR 4, 8.5.1*
  - id: pump_temperature_band
    title: Permitted swing of the temperature at the inlet of a pump
    defines: dT_inlet_max
    method: pump
    if_given: [V_0, n_p, n_p_i]
    value: "6"
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1.3 | GTR 4, 8.5.1*
  - id: venturi_temperature_band
    title: Permitted swing of the temperature at the inlet of a venturi
    defines: dT_inlet_max
    method: venturi
    if_given: [K_v, d_V, Q_SSV]
    value: "11"
    note: It holds for the subsonic venturi too.
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1 | GTR 4, 8.5.1*
  - id: meter_temperature_band
    title: Permitted swing of the inlet temperature, where the mass of diluted exhaust is given
    method: as stated
    by: cvs_meter
    columns: [dT_inlet_max]
    rows:
      pump: [6]
      venturi: [11]
    seen_in: [r49/07/s3, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 8.5.1 | GTR 4, 8.5.1*
  - id: inlet_temperature_swing
    title: Greatest difference between the inlet temperature and that of the flow equation
    nature: internal
    serves: cvs_temperature
    defines: dT_inlet
    expr: max(abs(T_inlet - T))
    evidence: derived

  #: R49 Annex 4, 8.5.1 | GTR 4, 8.5.1*
  - id: cvs_temperature
    title: Without flow compensation, the temperature at the CVS inlet stays within its permitted swing
    if_given: [T_inlet, n_p, K_v, d_V, Q_SSV]
    require: dT_inlet <= dT_inlet_max
    note: The text does not say where the band is centred. Here it is on the T of the flow equation.
    per: run
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.5.1.4 | GTR 4, 8.5.1*
  - id: reynolds_range
    title: The Reynolds number stays in the calibrated range
    if_given: [Re_min, Re_max, d_V]
    require: Re_min <= Re <= Re_max
    per: run
    seen_in: [r49/07/s3, r49/07/s4]

  #: regcalc's own step, for R49 Annex 4, 8.5.1.1 | GTR 4, 8.5.1*
  - id: cvs_mass_given
    title: The mass of diluted exhaust is given directly
    nature: internal
    serves: sample_extraction
    defines: m_ed_given
    method: given
    if_given: [m_ed, m_ed_i]
    value: "1"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.5.1.1 | GTR 4, 8.5.1*
  - id: cvs_mass_metered
    title: The mass of diluted exhaust is calculated from the meter of the CVS
    nature: internal
    serves: sample_extraction
    defines: m_ed_given
    method: metered
    value: "0"
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.5.1.1 | GTR 4, 8.5.1*
  - id: sample_lost_stated
    title: What the particulate sample takes out of the metered flow
    nature: internal
    serves: sample_extraction
    method: as stated
    if_given: pm_sample
    by: pm_sample
    columns: [m_ed_lost]
    rows:
      returned|counted: [0]
      lost: [m_sep]
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.5.1.1 | GTR 4, 8.5.1*
  - id: sample_lost
    title: A particulate sample of up to 0.5 % of the CVS flow is taken as not returned
    nature: internal
    serves: sample_extraction
    defines: m_ed_lost
    method: not stated
    expr: m_sep
    guards:
      - check: m_sep <= 0.005 * m_ed
        message: the sample is over 0.5 % of m_ed; state `pm_sample` as returned, counted or lost
        nature: internal
    evidence: derived

  #: R49 Annex 4, 8.5.1.1 | GTR 4, 8.5.1*
  - id: sample_extraction
    title: A particulate sample of over 0.5 % of the CVS flow is returned to it, or added to its mass
    if_given: [pm_sample, m_ed, m_ed_i, n_p, n_p_i, K_v, d_V, Q_SSV]
    require: m_ed_lost <= 0.005 * m_ed
    per: run
    seen_in: [r49/07/s3, r49/07/s4]
