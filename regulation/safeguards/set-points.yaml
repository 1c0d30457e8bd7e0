title: Schedules and set points that are given must be those of the cycle
# The text sets no tolerance for set points, so every allowance here is regcalc's own.

safeguards:
  - protects: reference_speed
    guards:
      - check: count(n_norm) == 1800 and abs(sum(n_norm) - 66745.6) < 0.05
        when: {cycle: WHTC}
        series_only: true
        message: this is not the WHTC schedule, whose 1800 speeds sum to 66745.6; check the file

  - protects: reference_torque
    guards:
      - check: >-
          count(M_norm) == 1800 and sum(M_norm < 0) == 401
          and abs(sum(max(M_norm, 0)) - 43013.2) < 0.05
        when: {cycle: WHTC}
        series_only: true
        message: >-
          this is not the WHTC schedule, which has 401 motoring points and other torques that sum
          to 43013.2; check the file

  - protects: [reference_speed, due_torque]
    sets:
      trace:
        set: {t: t_ref, n: n_ref}
        due: {t: t_second, n: n_due}
    symbols:
      "{set_point}_earlier": {meaning: "{set_point.of} that is due t_set_slack earlier", unit: "{set_point.unit}"}
      "{set_point}_later": {meaning: "{set_point.of} that is due t_set_slack later", unit: "{set_point.unit}"}
      "{set_point}_set": {meaning: "{set_point.of} that was set in each second", unit: "{set_point.unit}"}
      "{set_point}_set_tol": {meaning: "how far the set {set_point.of} may lie from what is due", unit: "{set_point.unit}"}
      "{set_point}_set_base": {meaning: "tolerance of the set {set_point.of} where the cycle is steady", unit: "{set_point.unit}"}
      "n_top_{trace}": {meaning: "how far the speed that is {trace} reaches into its top tenth", unit: 1/min}
      "t_top_{trace}": {meaning: "when the speed that is {trace} first is at its top", unit: s}
      n_set_error: {meaning: how far the set speed lies from what is due, unit: 1/min}
      M_set_error: {meaning: how far the set torque lies from what is due, unit: N m}
      t_set_slack: {meaning: how early or late a set point may come, unit: s}
      t_set_offset: {meaning: time of a set point less its second in the cycle, unit: s}
      t_set: {meaning: time of the set point of each second, unit: s}
      t_set_lacking: {meaning: seconds of the cycle whose set points lie outside the recording, unit: s}
      motored: {meaning: share of the motoring seconds whose set torque is negative, unit: "%"}
    rules:
      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: top_speed
        title: How far the speed reaches into the top tenth of its range
        defines: n_top_{trace}
        expr: max({trace.n} - 0.9 * max({trace.n}) - 0.1 * n_idle, 0)
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: top_speed_time
        title: Time of the first peak of speed
        defines: t_top_{trace}
        expr: >-
          sum({trace.t} * n_top_{trace} * ({trace.t} <= first(select({trace.t}, n_top_{trace} > 0)) + 50[s]))
          / sum(n_top_{trace} * ({trace.t} <= first(select({trace.t}, n_top_{trace} > 0)) + 50[s]))
        note: >-
          The time is a weighted mean, since on a plateau noise decides which sample is the highest.
          The 50 s cover the WHSC's fastest mode, and leave out the WHTC's second peak.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_point_offset
        title: Lining up the set points with the cycle
        defines: t_set_offset
        expr: >-
          first(t_ref) - first(t_second) + mean(diff(t_ref))
          * round((t_top_set - t_top_due - first(t_ref) + first(t_second)) / mean(diff(t_ref)), 0)
        note: The two are lined up by their top speeds, to the nearest sample.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_point_times
        title: Time of the set point of each second
        defines: t_set
        expr: min(max(t_second + t_set_offset, first(t_ref)), last(t_ref))
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_points_lacking
        title: Seconds of the cycle whose set points lie outside the recording
        defines: t_set_lacking
        expr: sum(t_set != t_second + t_set_offset) * 1[s]
        note: Both cycles start and end at idle, so the values alone would not show a misplaced window.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_points_each_second
        title: Set speed and torque in each second of the cycle
        columns: [n_set, M_set]
        rows:
          any: ["interp(t_set, t_ref, n_ref)", "interp(t_set, t_ref, M_load)"]
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_point_allowances
        title: Allowances for set points
        by: cycle
        columns: [n_set_base, M_set_base, t_set_slack]
        rows:
          WHTC: [0.01 * max(n_due), 0.02 * M_map_max, 0.5]
          WHSC: [0.01 * max(n_due), 0.02 * M_map_max, 3]
        note: >-
          These allowances are regcalc's own. The percentages are those of the WHSC's standard
          errors of estimate. Half a second allows for a recording that is out of step with the
          cycle, and three seconds for a ramp of 19 to 21 s that is linear in N m.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: due_earlier
        title: Prescribed speed and torque a moment earlier
        defines: "{set_point}_earlier"
        expr: interp(max(t_second - t_set_slack, first(t_second)), t_second, {set_point}_due)
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: due_later
        title: Prescribed speed and torque a moment later
        defines: "{set_point}_later"
        expr: interp(min(t_second + t_set_slack, last(t_second)), t_second, {set_point}_due)
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_point_tolerance
        title: Tolerance of each set point
        defines: "{set_point}_set_tol"
        expr: >-
          {set_point}_set_base
          + max(abs({set_point}_earlier - {set_point}_due), abs({set_point}_later - {set_point}_due))
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_speed_error
        title: Difference between the set speed and the prescribed speed
        defines: n_set_error
        expr: >-
          if(cycle is WHTC and t_second < first(select(t_second, n_second > 0)),
          max(n_set - n_due, 0), abs(n_set - n_due))
        note: The WHTC begins as the engine starts, so until it first leaves idle a lower speed will do.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_torque_error
        title: Difference between the set torque and the prescribed torque
        defines: M_set_error
        expr: if(M_second < 0, max(M_set, 0), abs(M_set - M_due))
        note: >-
          The text allows three methods for the motoring torque, so any negative torque is accepted
          at a motoring point.
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: motored_share
        title: Motoring seconds whose set torque is negative
        defines: motored
        expr: 100 - 100 * sum(M_second < 0 and M_set >= 0) / max(sum(M_second < 0), 1)
        evidence: derived

      #: regcalc's own check, for R49 Annex 4, 7.4.6 | GTR 4, 7.4.6
      - id: set_points
        title: The set points are those of the cycle
        require: n_set_error <= n_set_tol and M_set_error <= M_set_tol and motored >= 80 and t_set_lacking <= 2
        if_given: [n_ref, M_ref, n_norm, M_norm]
        when: {cycle: [WHTC, WHSC]}
        per: run
        needed_for: validity
        finding: the recorded set points are not those of the cycle for this engine
        advice: >-
          Check that n_ref and M_ref are the set points of this cycle and this engine, that the
          full-load curve is the one that the test cell used, and that the run's `window` holds the
          whole cycle.
        note: >-
          The tolerances are regcalc's. In a recording that is out of step, a motoring second next to a
          driven one can show a positive torque, so a fifth of them may.
        evidence: derived

  - protects: wnte_reference
    symbols:
      "{axis}_wnte_early": {meaning: "set {axis.of} of the off-cycle test, if each ramp were 1 s early", unit: "{axis.unit}"}
      "{axis}_wnte_late": {meaning: "set {axis.of} of the off-cycle test, if each ramp were 1 s late", unit: "{axis.unit}"}
    rules:
      #: regcalc's own check, for R49 Annex 10, 7.5.2
      - id: wnte_ramps_early
        title: The set points of the off-cycle test, one second early
        nature: internal
        defines: "{axis}_wnte_early"
        expr: ramp(min(max(t_ref - last(t_ref) + 1801[s], 0[s]), 1800[s]), 120[s] + 0[s] * index({axis}_point), {axis}_point, 20[s])
        evidence: derived

      #: regcalc's own check, for R49 Annex 10, 7.5.2
      - id: wnte_ramps_late
        title: The set points of the off-cycle test, one second late
        nature: internal
        defines: "{axis}_wnte_late"
        expr: ramp(max(t_ref - last(t_ref) + 1799[s], 0[s]), 120[s] + 0[s] * index({axis}_point), {axis}_point, 20[s])
        evidence: derived

      #: regcalc's own check, for R49 Annex 10, 7.5.2
      - id: wnte_set_points
        title: The recorded set points are those of the off-cycle test
        defines: wnte_set_points_{axis}
        if_given: "{axis}_ref"
        when: {cycle: WNTE}
        require: >-
          select(max({axis}_ref - max({axis}_wnte_early, {axis}_wnte_late), min({axis}_wnte_early, {axis}_wnte_late) - {axis}_ref),
          t_ref - last(t_ref) + 1800[s] > 21[s]) <= 0.01 * max({axis}_point)
        needed_for: validity
        finding: the recorded set points are not the test points
        advice: >-
          Check that n_ref and M_ref hold each of the 15 test points for two minutes, in the order
          given and with ramps of 19 to 21 s, and that the recording ends with the last point.
        note: The second either way is the text's tolerance of a ramp. The further 1 % is regcalc's.
        evidence: derived

  - protects: wnte_preconditioning
    rules:
      #: regcalc's own check, for R49 Annex 10, 7.5.1
      - id: wnte_preconditioning_length
        title: The preconditioning for the off-cycle test lasts no longer than three and a half minutes
        if_given: t_mode_9
        when: {cycle: WNTE}
        require: t_mode_9 <= 3.5
        finding: the preconditioning at mode 9 lasted $t_mode_9
        advice: >-
          The regulation asks for three minutes at mode 9, and a longer time can warm the
          aftertreatment further. Check `t_mode_9`, and repeat the test if it is right.
        note: The text gives no tolerance. The half minute is regcalc's.
        evidence: derived

  - protects: esc_torque
    guards:
      - check: abs(M_ESC_set / M_ESC_max - load / 100) <= 0.1
        message: M_ESC_set is off a mode's load by over a tenth of full load, which no auxiliaries explain; check it
