title: Which samples of a trip count, and what was emitted in each
annex: Annex 8

sets:
  on_road: {from: species, remove: [CO2, O2, NMC, NH3, PM, PN], defaults: {mass: g, specific: g/kWh}}
  emitted: {from: species, remove: [O2, NMC, NH3, PM, PN], defaults: {mass: g}}
  emitted_gas: {from: species, remove: [O2, NMC, NH3, PM, PN]}

symbols:
  character:
    meaning: the letter in the approval mark
    options: [A, B, C]
    own_options_only: true
  T_coolant: {meaning: temperature of the engine's coolant, unit: K, sampled: true, shape: series, plausible: [240, 400]}
  zero_check: {meaning: whether the analysers are being zeroed, unit: flag, sampled: true, plausible: [0, 1]}
  t_start: {meaning: time at which the engine starts, unit: s, shape: single}
  t_stop: {meaning: time at which the engine last runs, unit: s, shape: single}
  t_warm: {meaning: time at which the coolant first reaches 343 K, unit: s, shape: single}
  t_stable: {meaning: time at which the coolant has first been stable for five minutes, unit: s, shape: single}
  t_warm_up_max: {meaning: longest time that counts as warming up, unit: s}
  t_warmed: {meaning: time at which warming up ends, unit: s, shape: single}
  t_evaluation: {meaning: time from which the trip is evaluated, unit: s, shape: single}
  T_a_max: {meaning: highest ambient temperature at this pressure, unit: K}
  sound: {meaning: "whether a sample is of the test, within the ambient conditions and no zero check", unit: flag}
  counted: {meaning: whether a sample enters the windows, unit: flag}
  "q_{emitted}_i": {meaning: "{emitted} emitted each second", unit: "{emitted.mass}/s"}

rules:
  - id: engine_start
    title: The test starts with the first ignition
    at: {paragraph: A.1.2.6.1*}
    defines: t_start
    expr: first(select(t, n > 50[1/min]))
    note: The text names no speed. The 50 1/min, which keeps a sensor's noise out, is regcalc's.
    evidence: derived
    examples:
      - {given: {t: [0, 1, 2, 3], n: [0, 2, 300, 600]}, result: 2, source: regression value}

  - id: engine_stop
    title: The test ends when the engine is switched off
    at: {paragraph: A.1.2.6.3*}
    defines: t_stop
    expr: last(select(t, n > 50[1/min]))
    evidence: derived
    examples:
      - {given: {t: [0, 1, 2, 3, 4], n: [0, 600, 0, 600, 0]}, result: 3, source: regression value}

  - id: coolant_warm
    title: The coolant first reaches 343 K
    at: {paragraph: A.1.2.6.1*}
    defines: t_warm
    expr: first_where(t, t >= t_start and T_coolant >= 343[K], last(t))
    evidence: derived
    examples:
      - {given: {t: [0, 1, 2, 3], t_start: 0, T_coolant: [342, 343, 342, 344]}, result: 1, source: regression value}

  - id: coolant_stable
    title: The coolant has stayed within 2 K either way for five minutes
    at: {paragraph: A.1.2.6.1*}
    defines: t_stable
    expr: first_where(t, t >= t_start + 300[s] and moving_spread(T_coolant, 300[s] * f + 1) <= 2 * 2[K], last(t))
    note: The five minutes lie after the engine's start, and the time is their end.
    evidence: derived
    examples:
      - given: {t: [0, 150, 300, 450, 600, 750], t_start: 0, T_coolant: [290, 296, 297, 300, 300, 300]}
        result: 450
        source: regression value

  - id: longest_warm_up
    title: The longest warm-up
    at: {paragraph: A.1.2.6.1*}
    defines: t_warm_up_max
    value: 20
    gives: min
    evidence: recalled
    examples:
      - {result: 1200, source: regression value}

  - id: warm_up_end
    title: The end of warming up
    at: {paragraph: A.1.2.6.1*}
    defines: t_warmed
    expr: min(t_warm, t_stable, t_start + t_warm_up_max)
    seen_in: r49/07/s4
    physics:
      - {that: t_warmed == 910, given: {t_warm: 2000, t_stable: 1500, t_start: 10, t_warm_up_max: 900}, because: the time runs from the engine's start}
    examples:
      - {given: {t_warm: 440, t_stable: 700, t_start: 10, t_warm_up_max: 900}, result: 440, source: regression value}

  - id: evaluation_start
    title: The evaluation starts after warming up
    at: {paragraph: A.1.2.6.1*}
    defines: t_evaluation
    expr: t_warmed
    evidence: inferred
    examples:
      - {given: {t_warmed: 440, character: C}, result: 440, source: regression value}

  - id: highest_ambient
    title: The highest ambient temperature
    at: {paragraph: 4.2*}
    defines: T_a_max
    expr: -0.4514[K/kPa] * (101.3[kPa] - p_b) + 311[K]
    seen_in: r49/07/s4
    physics:
      - {that: T_a_max == 311, given: {p_b: 101.3}, because: it is 38 degC at sea level}
    examples:
      - {given: {p_b: 91.3}, result: 306.486, source: regression value}

  - id: no_zero_checks
    title: A trip without zero checks
    at: {paragraph: A.1.2.6.2*}
    defines: zero_check
    value: 0
    evidence: derived
    examples:
      - {result: 0, source: regression value}

  - id: sound_samples
    title: Samples that are not invalid
    at: {paragraph: A.1.4.1*}
    defines: sound
    expr: t_start <= t <= t_stop and p_b >= 82.5[kPa] and 266[K] <= T_a <= T_a_max and not zero_check
    seen_in: r49/07/s4
    examples:
      - given:
          {t: [0, 1, 2, 3, 4, 5, 6], t_start: 1, t_stop: 6, T_a_max: 305, zero_check: [0, 0, 0, 0, 0, 1, 0],
           p_b: [99, 82.5, 82.4, 99, 99, 99, 99], T_a: [290, 266, 290, 265.9, 305.1, 290, 305]}
        result: [0, 1, 0, 0, 0, 0, 1]
        source: UN R49, 07 series, Annex 8, para. 4.2

  - id: counted_samples
    title: Samples that enter the windows
    at: {paragraph: A.1.4.1*}
    defines: counted
    expr: sound and t >= t_evaluation
    evidence: derived
    examples:
      - {given: {t: [0, 1, 2], sound: [1, 1, 0], t_evaluation: 1}, result: [0, 1, 0], source: regression value}

  - id: on_road_provision
    title: What does not hold on the road
    at: {paragraph: A.1.3.4*}
    text: >-
      NOx is not corrected for humidity, and drift has the bounds of this annex. The reference work and
      the maximum power are those of the approval.
    when: {cycle: PEMS}
    rules_out: [
      humidity_on_nox, drift_verification, drift_agreement, drift_agreement_methane, drift_agreement_nmhc,
      reference_work, maximum_power]
    seen_in: r49/07/s4

  - id: no_humidity_correction
    title: NOx on the road is taken as measured
    at: {paragraph: A.1.3.4*}
    method: on the road
    defines: k_NOx
    if_given: cycle
    when: {cycle: PEMS}
    value: 1
    seen_in: r49/07/s4
    examples:
      - {given: {cycle: PEMS}, result: 1, source: "UN R49, 07 series, Annex 8, para. A.1.3.4"}

  - id: emission_rate
    title: Instantaneous emission of a gas
    at: {paragraph: A.1.3.5*}
    defines: q_{gas}_i
    for: {gas: emitted_gas}
    expr: u_{gas} * c_{gas}w * q_mew
    takes: {"c_{gas}w": ppm}
    evidence: derived
    physics:
      - {that: q_CO_i * 3600 == q_mCO, because: it is the mass flow of Annex 4}
    examples:
      - {of: q_NOx_i, given: {u_NOx: 0.001586, c_NOxw: 500, q_mew: 0.2}, result: 0.1586, source: regression value}
