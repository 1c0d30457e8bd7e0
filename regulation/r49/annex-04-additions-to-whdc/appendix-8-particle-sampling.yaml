title: The design of the system that samples particle number

symbols:
  Re_PTS: {meaning: Reynolds number in the particle transfer system}
  t_PTS: {meaning: residence time in the particle transfer system, unit: s}
  d_OT: {meaning: inner diameter of the tube from remover to counter, unit: mm}
  t_OT: {meaning: residence time in the tube from remover to counter, unit: s}
  T_PND1: {meaning: temperature of the sample after the first heated dilution, unit: K}
  r_PND1: {meaning: dilution factor of the first heated stage}
  T_PNC: {meaning: temperature of the sample at the counter's inlet, unit: K}
  t_90_PNC: {meaning: response time of the counter, unit: s}
  k_coincidence: {meaning: greatest coincidence correction of the counter, unit: "%"}
  f_PNC: {meaning: rate at which the counter reports, unit: Hz}
  t_PN_system: {meaning: "residence time from probe to counter, and the counter's response time", unit: s}

rules:
  #: R49 Annex 4, A.8.1.2.1
  - id: particle_transfer
    title: The sample reaches the remover within 3 s, at a Reynolds number under 1700
    require: Re_PTS < 1700 and t_PTS <= 3
    note: Another design is accepted if it lets as many particles of 30 nm through.
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.2.1
  - id: particle_outlet_tube
    title: The tube to the counter is at least 4 mm wide, and is passed within 0.8 s
    require: d_OT >= 4 and t_OT <= 0.8
    note: Another design is accepted if it lets as many particles of 30 nm through.
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.3
  - id: particle_conditioning
    title: The sample is diluted tenfold at 150 to 400 degC, and is under 35 degC at the counter
    require: 423.15 <= T_PND1 <= 673.15 and r_PND1 >= 10 and T_PNC < 308.15
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.4.6
  - id: counter_response
    title: The counter responds in under 5 s
    require: t_90_PNC < 5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.4.7
  - id: counter_coincidence
    title: The counter corrects for coincidence by at most 10 %
    require: k_coincidence <= 10
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.4.5
  - id: counter_rate
    title: The counter reports at 0.5 Hz or more
    advisory: true
    require: f_PNC >= 0.5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.8.1.3.6
  - id: particle_system_response
    title: The residence time of the particle sample and the counter's response take at most 20 s together
    require: t_PN_system <= 20
    seen_in: r49/07/s4
