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
  #: R49 Annex 8, A.1.2.6.1
  - id: engine_start
    title: The test starts with the first ignition
    at: {paragraph: A.1.2.6.1*}
    defines: t_start
    expr: first(select(t, n > 50[1/min]))
    note: The text names no speed. The 50 1/min, which keeps a sensor's noise out, is regcalc's.
    evidence: derived

  #: R49 Annex 8, A.1.2.6.3
  - id: engine_stop
    title: The test ends when the engine is switched off
    at: {paragraph: A.1.2.6.3*}
    defines: t_stop
    expr: last(select(t, n > 50[1/min]))
    evidence: derived

  #: R49 Annex 8, A.1.2.6.1
  - id: coolant_warm
    title: The coolant first reaches 343 K
    at: {paragraph: A.1.2.6.1*}
    defines: t_warm
    expr: first_where(t, t >= t_start and T_coolant >= 343[K], last(t))
    evidence: derived

  #: R49 Annex 8, A.1.2.6.1
  - id: coolant_stable
    title: The coolant has stayed within 2 K either way for five minutes
    at: {paragraph: A.1.2.6.1*}
    defines: t_stable
    expr: first_where(t, t >= t_start + 300[s] and moving_spread(T_coolant, 300[s] * f + 1) <= 2 * 2[K], last(t))
    note: The five minutes lie after the engine's start, and the time is their end.
    evidence: derived

  #: R49 Annex 8, A.1.2.6.1
  #: Reworded by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  - id: longest_warm_up
    title: The longest warm-up
    at: {paragraph: A.1.2.6.1*}
    defines: t_warm_up_max
    value: 20
    gives: min
    evidence: recalled

  #: R49 Annex 8, A.1.2.6.1
  - id: warm_up_end
    title: The end of warming up
    at: {paragraph: A.1.2.6.1*}
    defines: t_warmed
    expr: min(t_warm, t_stable, t_start + t_warm_up_max)
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.2.6.1
  #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
  - id: evaluation_start
    title: The evaluation starts after warming up
    at: {paragraph: A.1.2.6.1*}
    defines: t_evaluation
    expr: t_warmed
    evidence: inferred

  #: R49 Annex 8, 4.2
  - id: highest_ambient
    title: The highest ambient temperature
    at: {paragraph: 4.2*}
    defines: T_a_max
    expr: -0.4514[K/kPa] * (101.3[kPa] - p_b) + 311[K]
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.2.6.2
  - id: no_zero_checks
    title: A trip without zero checks
    at: {paragraph: A.1.2.6.2*}
    nature: internal
    defines: zero_check
    value: 0
    evidence: derived

  #: R49 Annex 8, A.1.4.1
  - id: sound_samples
    title: Samples with the engine running, the ambient conditions in range and no zero check
    at: {paragraph: A.1.4.1*}
    defines: sound
    expr: t_start <= t <= t_stop and p_b >= 82.5[kPa] and 266[K] <= T_a <= T_a_max and not zero_check
    seen_in: r49/07/s4

  #: regcalc's own step, for R49 Annex 8, A.1.4.1
  - id: counted_samples
    title: Samples that enter the windows
    at: {paragraph: A.1.4.1*}
    nature: internal
    defines: counted
    expr: sound and t >= t_evaluation
    evidence: derived

  #: R49 Annex 8, A.1.3.4
  - id: on_road_provision
    title: The provisions of Annex 4 that do not apply on the road
    at: {paragraph: A.1.3.4*}
    text: >-
      NOx is not corrected for humidity, and the analysers' drift and rise time have the bounds of this
      annex. The reference work and the maximum power are those of the approval.
    when: {cycle: PEMS}
    rules_out: [
      humidity_on_nox, drift_verification, drift_check_time, drift_agreement, drift_agreement_methane,
      drift_agreement_nmhc, reference_work, maximum_power, analyser_rise]
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.3.4
  - id: no_humidity_correction
    title: NOx on the road is taken as measured
    at: {paragraph: A.1.3.4*}
    method: on the road
    defines: k_NOx
    if_given: cycle
    when: {cycle: PEMS}
    value: 1
    seen_in: r49/07/s4

  #: R49 Annex 8, A.1.3.5
  #: Amended by the 07 series: see amendments/r49/07/annex-8-character-e.yaml
  - id: emission_rate
    title: Instantaneous emission of a gas
    at: {paragraph: A.1.3.5*}
    defines: q_{gas}_i
    for: {gas: emitted_gas}
    expr: u_{gas} * c_{gas}w * q_mew
    takes: {"c_{gas}w": ppm}
    evidence: derived
