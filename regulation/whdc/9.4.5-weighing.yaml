title: The weighing room, the reference filters and the balance

symbols:
  t_room_steady: {meaning: time for which the weighing room has met its conditions before a weighing, unit: min}
  T_dew_weighing: {meaning: dew point in the weighing room, unit: K, plausible: [260, 300]}
  T_stabilising: {meaning: temperature of a separate room in which filters stabilise, unit: K, plausible: [280, 310]}
  T_dew_stabilising: {meaning: dew point in a separate room in which filters stabilise, unit: K, plausible: [260, 300]}
  "m_reference_uncor_{weighing}":
    meaning: mass of each reference filter as the balance shows it {weighing.at}
    unit: mg
    for: {weighing: [tare, gross]}
    typical: [88, 92]
  "m_reference_{weighing}":
    meaning: mass of each reference filter, corrected for buoyancy, {weighing.at}
    unit: mg
    for: {weighing: [tare, gross]}
  dm_reference: {meaning: change in the mass of each reference filter, unit: ug}
  t_reference: {meaning: longest time between weighing a sample filter and the reference filters, unit: h}
  s_balance: {meaning: standard deviation of the balance, unit: ug}
  dm_balance: {meaning: resolution of the balance, unit: ug}
  U_filter: {meaning: "static potential of a membrane filter, in volts"}

rules:
  #: R49 Annex 4, 9.4.5 | GTR 4, 9.4*
  - id: weighing_room_steady
    title: The weighing room meets its conditions for an hour beforehand
    require: t_room_steady >= 60
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.1 | GTR 4, 9.4*
  - id: weighing_temperature
    title: The weighing room is at 21 to 23 degC
    require: 294 <= T_a_tare <= 296.15 and 294 <= T_a_gross <= 296.15
    note: The text writes the room's bounds in kelvin and in degC, and meeting either will do.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.1 | GTR 4, 9.4*
  - id: weighing_dew_point
    title: The weighing room's dew point is 8.5 to 10.5 degC
    require: 281.5 <= T_dew_weighing <= 283.65
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.1 | GTR 4, 9.4*
  - id: stabilising_room
    title: A separate room in which filters stabilise is at 19 to 25 degC, with a dew point of 8.5 to 10.5 degC
    if_given: [T_stabilising, T_dew_stabilising]
    require: 292 <= T_stabilising <= 298.15 and 281.5 <= T_dew_stabilising <= 283.65
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.2 | GTR 4, 9.4*
  - id: reference_buoyancy
    title: Buoyancy correction of the reference filters
    defines: m_reference_{weighing}
    for: {weighing: [tare, gross]}
    expr: m_reference_uncor_{weighing} * (1 - rho_a_{weighing} / rho_w) / (1 - rho_a_{weighing} / rho_f)
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.4.5.2 | GTR 4, 9.4*
  - id: reference_change
    title: Change in the mass of each reference filter
    nature: internal
    defines: dm_reference
    expr: (m_reference_gross - m_reference_tare) * 1000[ug/mg]
    evidence: derived

  #: R49 Annex 4, 9.4.5.2 | GTR 4, 9.4*
  - id: reference_filters
    title: Each of two reference filters or more changes by at most 10 ug
    require: count(dm_reference) >= 2 and max(abs(round(dm_reference, 6))) <= 10
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.2 | GTR 4, 9.4*
  - id: reference_filter_time
    title: The reference filters are weighed within 12 hours of the sample
    require: t_reference <= 12
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.3 | GTR 4, 9.4*
  - id: balance
    title: The balance has a standard deviation of at most 2 ug, and a resolution of 1 ug or finer
    require: s_balance <= 2 and dm_balance <= 1
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.5.4 | GTR 4, 9.4*
  - id: filter_charge
    title: A membrane filter is within 2 V of neutral
    advisory: true
    require: abs(U_filter) <= 2
    seen_in: r49/07/s4
