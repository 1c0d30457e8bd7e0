title: Restriction of the air intake, and exhaust back pressure

symbols:
  dp_intake: {meaning: restriction of the air intake at rated speed and full load, unit: kPa, plausible: [0, 15], typical: 3.4}
  dp_intake_max: {meaning: greatest restriction that the manufacturer specifies for a clean air filter, unit: kPa, plausible: [0, 15], typical: 3.5}
  p_back: {meaning: exhaust back pressure at rated speed and full load, unit: kPa, plausible: [0, 80], typical: 18}
  p_back_max: {meaning: greatest back pressure that the manufacturer specifies, unit: kPa, plausible: [0, 80], typical: 20}
  p_back_min: {meaning: least back pressure of a test, unit: kPa}

rules:
  #: R49 Annex 4, 6.4 | GTR 4, 6.4*
  - id: intake_restriction
    title: The air intake is as restricted as the manufacturer allows
    require: abs(dp_intake - dp_intake_max) <= 0.3
    when: &whdc {cycle: [WHTC, WHSC]}
    seen_in: r49/07/s4

  #: R49 Annex 4, 6.5 | GTR 4, 6.5*
  - id: least_back_pressure
    title: Least back pressure of a test
    defines: p_back_min
    expr: if(p_back_max <= 5[kPa], p_back_max - 1.0[kPa], 0.80 * p_back_max)
    note: >-
      For a maximum of up to 5 kPa the wording is open. It is read as at most 1.0 kPa below the
      maximum, which meets the 80 % at 5 kPa.
    evidence: derived

  #: R49 Annex 4, 6.5 | GTR 4, 6.5*
  - id: back_pressure
    title: The back pressure is near the greatest that the manufacturer allows
    require: p_back_min <= p_back <= p_back_max
    when: *whdc
    seen_in: r49/07/s4
