title: Face velocity at the particulate filter

symbols:
  Q_filter: {meaning: "volume flow of the sample, at the filter's upstream pressure and face temperature", unit: m^3/s, typical: 0.00108}
  A_filter: {meaning: exposed area of the filter, unit: m^2, plausible: [0.0005, 0.01], typical: 0.001134}
  v_face: {meaning: face velocity at the filter, unit: m/s, measured: true, plausible: [0, 3]}
  v_face_outside: {meaning: share of the recorded face velocities that are out of range, unit: "%"}

rules:
  #: regcalc's own step, for R49 Annex 4, 9.4.4.3 | GTR 4, 9.4*
  - id: face_velocity
    title: Face velocity at the filter
    nature: internal
    defines: v_face
    expr: Q_filter / A_filter
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 9.4.4.3 | GTR 4, 9.4*
  - id: face_velocity_share
    title: Share of the face velocities that are out of range
    nature: internal
    defines: v_face_outside
    expr: mean(not if(m_p > 0.4[mg], 0.5[m/s], 0.9[m/s]) <= v_face <= 1[m/s]) * 100
    evidence: derived

  #: R49 Annex 4, 9.4.4.3 | GTR 4, 9.4*
  - id: filter_face_velocity
    title: Under 5 % of the face velocities are outside 0.90 to 1.00 m/s
    require: v_face_outside < 5
    per: run
    note: With over 400 ug on the filter, the range starts at 0.50 m/s.
    seen_in: r49/07/s4
