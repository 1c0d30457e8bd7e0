title: The other readings of the rules for character E
annex: Annex 8

symbols:
  negative_emissions:
    meaning: whether a negative emission of a gas counts as zero under character E
    options: [zeroed, kept]
    default: zeroed
    reading:
      cite: Annex 8, A.1.3.6
      says:
        zeroed: negative emissions of gases count as zero, like those of particles
        kept: only negative emissions of particles count as zero, and those of gases are kept
  cold_windows:
    meaning: which windows count as cold under character E
    options: [until_warm, whenever_cold]
    default: until_warm
    reading:
      cite: Annex 8, A.1.4.4.1
      says:
        until_warm: a window is cold only if it starts before the coolant first reaches 343 K
        whenever_cold: a window is cold whenever it starts with the coolant below 343 K, even later in the trip
  urban_rule_windows:
    meaning: which urban windows can meet the rule on NOx in urban driving under character E
    options: [warm, all]
    default: warm
    reading:
      cite: Annex 8, A.1.4.2.2.2.2
      says:
        warm: the urban window that must be left after the 90th percentile has to be a warm one
        all: a cold urban window will do, since the 90th percentile removes only warm ones

changes:
  #: regcalc's own step, for R49 Annex 8, A.1.3.6
  - amend: given_rate_from_zero
    when: {negative_emissions: zeroed}
    evidence: derived

  - before: emission_rate_from_zero
    add:
      #: R49 Annex 8, A.1.3.6
      id: emission_rate_with_sign
      title: Instantaneous emission of a gas, if only that of particles is never negative
      at: {paragraph: A.1.3.6}
      defines: q_{gas}_i
      for: {gas: emitted_gas}
      method: other reading
      if_given: cycle
      when: {cycle: PEMS, character: E, negative_emissions: kept}
      expr: u_{gas} * c_{gas}w * q_mew
      takes: {"c_{gas}w": ppm}
      evidence: derived

  - before: cold_factor
    add:
      #: R49 Annex 8, A.1.4.4.1
      id: cold_factor_at_any_time
      title: The highest factor of the windows that start below 343 K, at any time of the trip
      at: {paragraph: A.1.4.4.1}
      defines: CF_{on_road}_cold_{window}
      method: other reading
      if_given: cycle
      when: {cycle: PEMS, character: E, cold_windows: whenever_cold}
      expr: max(select(CF_{on_road}_i_{window}, valid_{window} and at(T_coolant, i_1_{window}) < 343[K]))
      guards:
        - check: sum(valid_{window} and at(T_coolant, i_1_{window}) < 343[K]) > 0
          message: no valid window starts with the coolant below 343 K
          nature: internal
      evidence: derived

  - before: warm_urban_windows_left
    add:
      #: regcalc's own step, for R49 Annex 8, A.1.4.2.2.2.2
      id: cold_or_warm_urban_windows_left
      title: Valid urban windows that are cold, or whose NOx is not above the 90th percentile
      at: {paragraph: A.1.4.2.2.2.2}
      nature: internal
      defines: windows_urban
      method: other reading
      if_given: cycle
      when: {cycle: PEMS, character: E, urban_rule_windows: all}
      expr: sum(valid and urban_only and (at(t, i_1) < t_warm or CF_NOx_i <= CF_NOx_warm))
      evidence: derived
