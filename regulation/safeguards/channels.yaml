title: Each channel that a verdict rests on is alive, and within its range
# These hold for every kind of test, however a quantity is recorded. Where a channel raises several
# doubts, the first in this file is the one that is told.

safeguards:
  - protects: [raw_mass_tabulated, diluted_mass, drift_correction, power, flow_air_and_fuel]
    sets:
      sample_basis:
        d: {faint: 2, least: 0.2}
        w: {faint: 2, least: 0.2}
        e: {faint: 0.2, least: 0.02}
        ed: {faint: 0.2, least: 0.02}
      # `faint` is a reading, in the symbol's unit, from which the channel may fall to zero at once.
      # `load` is a channel that shows whether the engine's load changes.
      watched:
        "c_{reading}{sample_basis}": {faint: "{sample_basis.faint}", load: P_m, meter: analyser}
        "q_m{gas}": {faint: 1, load: P_m, meter: analyser}
        q_mew: {faint: 0.005, load: P_m, meter: flowmeter}
        q_maw: {faint: 0.005, load: P_m, meter: flowmeter}
        q_mad: {faint: 0.005, load: P_m, meter: flowmeter}
        q_mf: {faint: 0.002, load: P_m, meter: fuel meter}
        n: {faint: 100, load: q_mew, meter: speed signal}
        M: {faint: 100, load: q_mew, meter: torque signal}
      # The values that SAE J1939 reserves for errors and for "not available", in the symbol's unit.
      coded:
        c_NOxw: {first: 3012.8, last: 3076.8}
        c_NOxd: {first: 3012.8, last: 3076.8}
        n: {first: 8032, last: 8192}
        q_mew: {first: 3.5697, last: 3.641}
        q_maw: {first: 0.89244, last: 0.9103}
    symbols:
      still_readings: {meaning: whether a reading that does not move has been looked into, options: [doubted, confirmed], default: doubted}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: checks_switched_on
        title: On the bench, the checks for dead and frozen channels are not switched off
        require: still_readings is doubted
        when: {cycle: [WHTC, WHSC], still_readings: confirmed}
        finding: the setting of `still_readings` switches off every check for dead and frozen channels
        advice: Remove it, and confirm each doubt on its own.
        note: The setting exists for descriptions of trips that were written before `confirmed`.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: channel_not_coded
        title: A channel holds no sensor's code
        defines: "{coded}_not_coded"
        watches: "{coded}"
        from: {all: uncorrected}
        require: sum({coded.first} <= {coded} <= {coded.last}) <= sum(0.9 * {coded.first} <= {coded} < {coded.first})
        finding: $channel jumps to $reading $seconds
        advice: >-
          A vehicle's sensor sends this code for an error or for "not available" (SAE J1939). Beside
          the run's `file`, add `no_value:` with the number as the file has it. If your authority agrees,
          add `fill_gaps: 10 s` too, which bridges gaps of up to that length.
        note: A real reading in this range passes through the tenth below it, and spends longer there.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: channel_varies
        title: A channel does not keep one value throughout
        defines: "{watched}_varies"
        watches: "{watched}"
        from: {all: uncorrected}
        when: {still_readings: doubted}
        require: >-
          max({watched.load}) - min({watched.load}) <= 0.2 * abs(max({watched.load}))
          or max(if({watched.load} >= 0.1 * max({watched.load}), {watched}, min({watched})))
          > min(if({watched.load} >= 0.1 * max({watched.load}), {watched}, max({watched})))
        finding: $channel is $reading for the whole time that the engine is under load
        advice: The {watched.meter} was probably disconnected or frozen. Check it, and that this is the right column.
        note: Every real signal moves, or at least flickers, when the load changes by a fifth.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: reading_on_scale
        title: An analyser stays below its full scale
        defines: c_{reading}{sample_basis}_on_scale
        watches: c_{reading}{sample_basis}
        from: {all: uncorrected}
        require: mean(c_{reading}{sample_basis} >= 0.998 * c_FS_{reading}) <= 0.002
        only_lowers: true
        finding: $channel is at or above the analyser's full scale of $c_FS_{reading} $seconds
        advice: The analyser was probably saturated, so the true peaks are higher. Measure in a higher range, or correct c_FS_{reading}.
        note: The 0.2 % of the time, which is about 4 s of a WHTC, allows for a few brief peaks.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: channel_not_clipped
        title: A channel's peaks are not cut off
        defines: "{watched}_not_clipped"
        watches: "{watched}"
        from: {all: uncorrected}
        require: >-
          sum({watched} == max({watched})) <= max(0.003 * count({watched}), sum(0.95 * max({watched}) <= {watched} < max({watched})), 3)
          or max({watched}) <= 20 * resolution({watched})
          or max(if({watched} == max({watched}), {watched.load}, min({watched.load})))
          - min(if({watched} == max({watched}), {watched.load}, max({watched.load}))) <= 0.2 * max({watched.load})
        only_lowers: true
        finding: $channel stays at its highest value, $reading, $seconds, although the load differs
        advice: The {watched.meter} or the logger was probably at the end of its range, so the true peaks are higher. Measure in a higher range.
        note: >-
          A real signal is at its very highest for less time than in the 5 % below that. A coarse
          channel, with under 20 steps up to its highest value, is not judged.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: channel_moves
        title: A channel does not stand still while the load changes
        defines: "{watched}_moves"
        watches: "{watched}"
        from: {all: uncorrected}
        when: {still_readings: doubted}
        require: >-
          sum(max(P_m, 0) * (stretch_spread({watched}, t) >= 30[s]
          and stretch_spread({watched}, {watched.load}) > 0.2 * max({watched.load})
          and (abs({watched}) > 20 * resolution({watched}) or stretch_jump({watched}) > max(20 * resolution({watched}), {watched.faint}))))
          <= 0.02 * sum(max(P_m, 0))
        finding: $channel stands still at $reading $seconds, although the load changes
        advice: The {watched.meter} was probably frozen or disconnected. Check it and the logger.
        note: >-
          A coarse channel, or a clean engine's reading that sinks to zero, may truly stand still. So
          only half a minute or more counts, at a value of over 20 of the channel's steps or after
          a jump of as many. Such stretches may hold 2 % of the work, which bounds their effect.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: reading_resolved
        title: An analyser reads more than it can resolve
        defines: c_{reading}{sample_basis}_resolved
        watches: c_{reading}{sample_basis}
        from: {all: uncorrected}
        when: {still_readings: doubted}
        require: max(abs(c_{reading}{sample_basis})) >= {sample_basis.least}
        only_lowers: true
        finding: $channel never goes beyond $reading, which is less than an analyser can resolve
        advice: The column is probably in another unit than it says, such as % for ppm. Check its unit.
        note: An analyser's noise alone reaches 0.2 ppm in raw exhaust, and a tenth of that in its lowest range.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: nox_above_noise
        title: The NOx analyser reads more than its own noise
        defines: c_NOx{raw_basis}_above_noise
        for: {raw_basis: [d, w]}
        watches: c_NOx{raw_basis}
        from: {all: uncorrected}
        when: {still_readings: doubted}
        require: >-
          mean(c_NOx{raw_basis}) >= 0.5 or max(c_NOx{raw_basis}) >= 3
          or mean((c_NOx{raw_basis} - mean(c_NOx{raw_basis})) * (P_m - mean(P_m)))
          > 0.08 * sqrt(mean((c_NOx{raw_basis} - mean(c_NOx{raw_basis}))^2) * mean((P_m - mean(P_m))^2))
        only_lowers: true
        finding: $channel is only noise around zero, with no peak above $reading and no sign of the load
        advice: The analyser probably sampled air or zero gas. Check the sample line and its valves.
        note: >-
          Even the cleanest engine shows half a ppm on average, a peak of 3 ppm, or a reading that
          follows the power. Over a cycle, noise correlates with the power by less than 0.08.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
      - id: little_below_zero
        title: A gas's negative readings add up to at most a twentieth of its limit
        defines: c_{limited_gas}{raw_basis}_not_negative
        for: {raw_basis: [d, w]}
        watches: c_{limited_gas}{raw_basis}
        require: >-
          sum((c_{limited_gas}{raw_basis} < 0) * u_{limited_gas} * c_{limited_gas}{raw_basis} * q_mew) * 3600[s/h]
          >= -max(0.05 * L_{limited_gas}, 0.02[g/kWh]) * sum(max(P_m, 0))
        only_with: L_{limited_gas}
        when: {cycle: [WHTC, WHSC]}
        only_lowers: true
        finding: $channel is below zero $seconds, by enough to lower the result
        advice: Check the analyser's zero, and the sign of its signal.
        note: Noise and a zero that is a ppm or two off stay within the 20 mg/kWh that is always allowed.

  - protects: [channel_moves, particle_number_full_flow]
    sets:
      watched: {add: {c_s: {faint: 20, load: P_m, meter: particle counter}}}

  - protects: [channel_moves, ammonia_mean]
    sets:
      watched: {add: {c_NH3w: {faint: 5, load: P_m, meter: analyser}}}

  - protects: [channel_moves, gas_energy_ratio]
    sets:
      watched: {add: {"q_mf_{burnt}": {faint: 0.002, load: P_m, meter: fuel meter}}}

  - protects: [channel_moves, wnte_reference]
    changes:
      - amend: [little_below_zero, checks_switched_on]
        when: {cycle: {add: WNTE}}

  - protects: [channel_moves, etc_duration]
    changes:
      - amend: [little_below_zero, checks_switched_on]
        when: {cycle: {add: [ESC, ETC]}}

  - protects: [channel_moves, emission_rate, fuel_consistency]
    sets:
      watched: {add: {"q_{emitted_gas}_i": {faint: 0.005, load: P_m, meter: analyser}}}
      coded:
        add:
          v: {first: 251, last: 256}
          T_coolant: {first: 484, last: 488.2}
          p_b: {first: 125.5, last: 127.5}
    rules:
      #: regcalc's own check, for R49 Annex 4, 8.4.2.3
      - id: checks_switched_on_road
        title: The checks for dead and frozen channels are not switched off
        require: still_readings is doubted
        when: {cycle: PEMS, still_readings: confirmed}
        advisory: true
        advice: Remove `still_readings`, and confirm each doubt on its own.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3
      - id: rate_moves
        title: A mass rate of NOx is not a fixed multiple of the exhaust flow
        defines: q_NOx_i_not_fixed
        watches: q_NOx_i
        from: {all: uncorrected}
        when: {cycle: PEMS, still_readings: doubted}
        require: >-
          sum(counted and t >= t_start + 300[s]
          and moving_spread(q_NOx_i / max(q_mew, 0.005[kg/s]), 300[s] * f) < 0.03 * q_NOx_i / max(q_mew, 0.005[kg/s])) == 0
        finding: $channel is a fixed multiple of the exhaust flow $seconds, and in the five minutes before
        advice: The analyser behind it was probably frozen. Check its concentration.
        note: On the road, no real concentration of NOx stays within 3 % for five minutes.

      #: regcalc's own check, for R49 Annex 4, 8.4.2.3
      - id: rate_credible
        title: The negative mass rates of a gas add up to at most a quarter of its limit
        defines: q_{gas}_i_not_negative
        for: {gas: limited_gas}
        watches: q_{gas}_i
        from: {all: uncorrected}
        require: sum((counted and q_{gas}_i < 0) * q_{gas}_i) / f >= -0.25 * L_{gas} * last(W_sum)
        only_with: L_{gas}
        when: {cycle: PEMS}
        only_lowers: true
        finding: $channel is below zero $seconds, by enough to lower the result
        advice: Check the analyser's zero, and the sign of its signal.
        note: The bound is the one for concentrations on the road.

  - protects: [channel_moves, particle_rate]
    sets:
      watched:
        add:
          c_PN: {faint: 5000, load: P_m, meter: particle analyser}
          q_PN_i: {faint: 1e8, load: P_m, meter: particle analyser}
