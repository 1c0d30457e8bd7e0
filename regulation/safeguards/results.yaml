title: Results and their factors are credible
# These look at totals, so they hold whether a test gives concentrations, mass rates or masses.

safeguards:
  - protects: [specific_emission, weighted_emission, limit, channel_moves]
    sets:
      # `least` is in the result's unit, and `shown` is the same for readers.
      floored:
        from: limited
        remove: NH3
        defaults: {least: 1e-9, meter: analyser}
        add:
          NOx: {least: 0.001, shown: 1 mg/kWh}
          PM: {least: 0.00001, meter: filter weighing}
          PN: {least: 1e8, shown: 1e8 per kWh, meter: particle counter}
    symbols:
      "e_{floored}_found": {meaning: "{floored} of a run or a trip, without any correction for drift", unit: "{floored.specific}"}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: found_in_run
        title: Result of a run, as it was measured
        defines: e_{floored}_found
        method: a run
        from: {all: uncorrected}
        expr: e_{floored}

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: result_detected
        title: A result is not too small to have been measured
        defines: "{floored}_detected"
        require: abs(e_{floored}_found) >= {floored.least}
        only_with: L_{floored}
        when: {still_readings: doubted}
        per: run
        only_lowers: true
        finding: the {floored} result is $e_{floored}_found, which is too near zero to tell from no signal at all
        advice: Check that the {floored.meter} worked, and the units of its values.
        note: >-
          1 mg/kWh of NOx is about 0.1 ppm, and 0.01 mg/kWh of PM a third of a microgram on the filter.
          1e8 particles per kWh is 20 per cm3. Other gases can be so near zero that only zero itself is doubted.

  - protects: [result_detected, specific_emission]
    sets:
      warming: [NOx, CO, HC]
    symbols:
      "e_{warming}_{start}_run": {meaning: "{warming} of the {start} run", unit: g/kWh}
      "{warming}_warms": {for: {warming: [CO, HC]}, meaning: "whether {warming} is clearly higher in the cold run", unit: flag}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: result_of_run
        title: Result of the cold or the hot run
        defines: e_{warming}_{start}_run
        from: {all: "run {start}"}
        expr: e_{warming}

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: higher_when_cold
        title: A gas is clearly higher in the cold run
        defines: "{warming}_warms"
        for: {warming: [CO, HC]}
        method: measured
        expr: e_{warming}_cold_run > e_{warming}_hot_run + 0.05 * abs(e_{warming}_hot_run) + 0.001[g/kWh]

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: not_known_when_cold
        title: A gas that is not measured in both runs shows no warm-up
        defines: "{warming}_warms"
        for: {warming: [CO, HC]}
        method: not measured
        value: "0"

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: cold_run_warms_up
        title: The cold run emits more than the hot run
        require: e_NOx_cold_run > 1.05 * e_NOx_hot_run + 0.001[g/kWh] or CO_warms or HC_warms
        when: {cycle: WHTC}
        finding: >-
          the cold run shows no warm-up: its NOx is $e_NOx_cold_run against the hot run's $e_NOx_hot_run,
          and none of NOx, CO and HC is over 5 % higher in it
        advice: The runs are probably swapped, or both are hot runs. Check which recording each run names.
        note: >-
          A cold engine or a cold catalyst lets more of at least one gas through. The 5 % and 1 mg/kWh
          allow for the scatter between two hot runs.

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: cold_nox_credible
        title: The cold run's NOx is not far below the hot run's
        require: e_NOx_cold_run >= 0.3 * e_NOx_hot_run - 0.01[g/kWh]
        when: {cycle: WHTC}
        only_lowers: true
        finding: the cold run's NOx is only $e_NOx_cold_run, against the hot run's $e_NOx_hot_run
        advice: The runs are probably swapped, or the cold run's NOx is on the wrong scale. Check its recording.
        note: Cold combustion gives a little less NOx, but never under a third of it.

  - protects: [regeneration_multiplied, regeneration_added, limit]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: upward_factor_possible
        title: A multiplicative factor for a test without regeneration is one that its equation can give
        defines: k_r_u_{adjusted}_possible
        require: k_r_{adjusted} >= 0.5
        assumes: The regeneration factor is checked as an upward one; set `regenerated`.
        if_given: ["k_r_{adjusted}", "k_r_u_{adjusted}", "e_w_{adjusted}", "e_r_{adjusted}"]
        only_with: L_{adjusted}
        when: {regeneration: multiplicative, regenerated: "no"}
        only_lowers: true
        finding: the upward regeneration factor of {adjusted} is $k_r_{adjusted}
        advice: >-
          By its equation, such a factor can be below 0.5 only if most tests have a regeneration. It is
          probably an additive factor, or a percentage. Check it, and `regeneration`.
        note: The factor is at least n / (n + n_r).

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: downward_factor_possible
        title: A multiplicative factor for a test with regeneration is one that its equation can give
        defines: k_r_d_{adjusted}_possible
        require: k_r_{adjusted} >= 0.01
        only_with: L_{adjusted}
        when: {regeneration: multiplicative, regenerated: "yes"}
        only_lowers: true
        finding: the downward regeneration factor of {adjusted} is $k_r_{adjusted}
        advice: >-
          By its equation, such a factor can be below 0.01 only if a regeneration comes in under one test
          in a hundred, and raises the result over a hundredfold. Check whether it is an additive one.
        note: The factor is at least n_r / (n + n_r).

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: factors_of_one_engine
        title: The upward and the downward factor lie on either side of 1
        defines: k_r_{adjusted}_consistent
        require: (k_r_u_{adjusted} - 1) * (k_r_d_{adjusted} - 1) <= 0.001
        only_with: L_{adjusted}
        when: {regeneration: multiplicative}
        finding: >-
          the regeneration factors of {adjusted} are $k_r_u_{adjusted} upward and $k_r_d_{adjusted}
          downward, but their equations always put one on each side of 1
        advice: Check both, and whether they are additive.
        note: The weighted emission lies between those with and without regeneration. The margin allows for rounding.

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: added_factor_possible
        title: An additive factor for a test without regeneration is one that its equation can give
        defines: k_r_{adjusted}_added_possible
        require: k_r_{adjusted} >= -0.5 * abs(e_{adjusted}) - 0.05 * L_{adjusted}
        only_with: L_{adjusted}
        when: {regeneration: additive, regenerated: "no"}
        only_lowers: true
        finding: the additive regeneration factor of {adjusted} is $k_r_{adjusted}, which takes away over half of the result
        advice: It is probably the downward factor, or in the wrong unit. Check it, and `regenerated`.
        note: The factor takes away at most the share n_r / (n + n_r) of the result. The 5 % of the limit allows for scatter.

  - protects: [result_detected, fuel_consistency]
    changes:
      - add:
          #: regcalc's own check, for R49 Annex 4, 8.6.3
          id: found_on_road
          title: Result of a whole trip, as it was measured
          defines: e_{on_road}_found
          method: a trip
          when: {cycle: PEMS}
          if_given: cycle
          from: {all: uncorrected}
          expr: e_{on_road}_trip
        before: found_in_run

  - protects: [result_detected, attributes_statistic, accumulation_points]
    sets:
      always_seen: {from: floored, remove: [CO, HC, NMHC, CH4, PM]}
      tabled: [lot, aged]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: row_detected
        title: No result in a table of engines or of ageing tests is too small to have been measured
        defines: "{always_seen}_{tabled}_detected"
        watches: e_{always_seen}_{tabled}
        require: min(abs(e_{always_seen}_{tabled})) >= {always_seen.least}
        only_lowers: true
        finding: $channel has a result under {always_seen.shown}, which is less than the cleanest engine gives
        advice: A zero probably stands for a result that is missing, or the column is in the wrong unit. Check it.
        note: The floors are those of a single test. Other pollutants are often reported as zero.

      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: rows_alike
        title: The NOx results in a table of engines or of ageing tests are of one kind
        defines: NOx_{tabled}_alike
        watches: e_NOx_{tabled}
        require: sum(e_NOx_{tabled} < 0.25 * percentile(e_NOx_{tabled}, 50)) == 0
        finding: $channel is only $reading $seconds, under a quarter of the median
        advice: A decimal point has probably slipped. Check that row.
        note: Tests of one type of engine do not differ in NOx by a factor of four.

  - protects: [result_detected, deterioration_multiplied]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: deterioration_possible
        title: A multiplicative deterioration factor is not far below 1
        defines: DF_{limited}_possible
        if_given: DF_{limited}
        require: DF_{limited} >= 0.5
        only_with: L_{limited}
        when: {deterioration: multiplicative}
        only_lowers: true
        finding: the multiplicative deterioration factor of {limited} is $DF_{limited}
        advice: It is probably an additive factor. Check it, and `deterioration`.
        note: It would count as 1, and so add nothing. Ageing seldom halves a result.

  - protects: [result_detected, diluted_mass]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: background_clean
        title: The diluent has far less NOx than the diluted exhaust
        require: mean(c_NOxb) <= max(0.5 * mean(c_NOxe), 0.5)
        per: run
        only_lowers: true
        finding: the background has $c_NOxb of NOx, which is over half of what the diluted exhaust has
        advice: A reading of the sample was probably entered as the background. Check both bags.
        note: A laboratory's air has well under half a ppm, which is always accepted.

  - protects: [result_detected, worst_cell]
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.6.3
      - id: cell_detected
        title: No cell of the off-cycle test has too little NOx to have been measured
        require: min(e_NOx_cell) >= 0.001[g/kWh] or mean(e_NOx_cell) < 0.05[g/kWh]
        when: {cycle: WNTE}
        only_lowers: true
        finding: one cell has next to no NOx, while another has $e_NOx_cell
        advice: A zero probably stands for a result that is missing. Check each cell.
        note: The floor is that of a whole test. It is not applied to an engine that is clean in every cell.

  - protects: [result_detected, nox_control]
    sets:
      modal_flow: [c_NOxd, c_NOxw, q_mNOx, q_mPM, q_mew, q_maw, q_mf]
    rules:
      #: regcalc's own check, for R49/05 Annex 4B, 8.6.3
      - id: mode_read
        title: No mode under load lacks a reading
        defines: "{modal_flow}_in_every_mode"
        watches: "{modal_flow}"
        from: {all: uncorrected}
        require: sum(P_m > 0.1 * max(P_m) and {modal_flow} < 0.05 * mean({modal_flow})) == 0
        when: {cycle: ESC}
        only_lowers: true
        finding: $channel is only $reading $seconds, although the engine is under load
        advice: A zero probably stands for a reading that is missing. Check that mode.
        note: Under load, no mode has under a twentieth of the mean of all modes.

      #: regcalc's own check, for R49/05 Annex 4B, 8.6.3
      - id: control_points_credible
        title: The NOx control points are distinct, and not far below the modes around them
        require: min(NOx_diff) >= -80 and (max(n_Z) > min(n_Z) or max(M_Z) > min(M_Z) or count(n_Z) < 2)
        if_given: n_Z
        when: {cycle: ESC}
        only_lowers: true
        finding: the NOx control points are all one point, or one has under a fifth of the NOx of the modes around it
        advice: Check each point, and that its NOx is a mass flow in g/h.
        note: The regulation bounds only an excess, so a reading that is missing would pass.
