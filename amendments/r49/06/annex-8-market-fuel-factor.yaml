title: A declared market fuel takes its power correction factor
summary: >-
  In an in-service test on a declared market fuel, the specific emissions of each window are
  multiplied by the power correction factor of that fuel.
annex: Annex 8
symbols:
  k_power: {meaning: power correction factor of a declared market fuel, shape: single, plausible: [0.8, 1.3]}

changes:
  - before: window_emission
    add:
      #: R49 Annex 8, A.1.4.2.1.1
      id: market_fuel_emission
      title: Specific emission of a window, on a declared market fuel
      at: {paragraph: A.1.4.2.1.1*}
      defines: e_{on_road}_i
      method: declared market fuel
      if_given: k_power
      expr: m_{on_road}_i / W_window * k_power
      seen_in: r49/07/s4
