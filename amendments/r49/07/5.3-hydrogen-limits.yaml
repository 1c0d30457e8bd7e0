# A requirement applies only where its limit has a value. So L_{gas}_due gets one only in the cases
# in which the note to Table 1 keeps that limit.
title: Hydrogen engines need not measure methane
summary: >-
  An engine whose fuel has no carbon need not have CH4 measured, and may hold its total hydrocarbons
  to the limit of NMHC.
reason: Without carbon in the fuel, CH4 need not be measured, and total HC may stand for NMHC.
annex: ""  # the main text

sets:
  optional: [NMHC, CH4]

symbols:
  "L_{optional}_due": {meaning: "limit of {optional}, where a hydrogen engine is held to it", unit: g/kWh}
  L_HC_due: {meaning: limit of HC beside a measured NMHC; the text has none, unit: g/kWh}

changes:
  - add:
      #: R49, 5.3
      id: total_hydrocarbon_limit
      title: With hydrogen, total HC takes the limit of NMHC
      at: {paragraph: "5.3"}
      method: hydrogen
      if_given: fuel
      by: [cycle, ignition]
      when: {fuel: hydrogen}
      columns: ["L_HC [mg/kWh]"]
      decimals: {L_HC: L_HC_places}
      rows:
        WHTC, positive: [160]
      seen_in: r49/07/s4

  - add:
      #: regcalc's own step, for R49, 5.3
      id: limit_where_measured
      title: With hydrogen, NMHC and CH4 keep their limits where they are measured
      at: {paragraph: "5.3"}
      nature: internal
      defines: L_{optional}_due
      if_given: [
        "c_{optional}w", "c_{optional}d", "c_{optional}e", "c_{optional}ed", c_NMCw, c_NMCe,
        "m_{optional}", "m_{optional}_hot", "e_{optional}", "e_{optional}_reg", "e_{optional}_final",
        "e_{optional}_rounded"]
      when: {cycle: WHTC, ignition: positive}
      expr: L_{optional}
      evidence: derived

  - before: limit
    add:
      #: R49, 5.3
      id: limit_if_measured
      title: With hydrogen, NMHC and CH4 are within their limits where they are measured
      at: {paragraph: "5.3"}
      defines: limit_{optional}
      method: hydrogen
      if_given: fuel
      when: {fuel: hydrogen}
      require: e_{optional}_rounded <= L_{optional}_due
      limit: L_{optional}_due
      unrounded: e_{optional}_final
      seen_in: r49/07/s4

  - before: limit
    add:
      #: regcalc's own step, for R49, 5.3
      id: limit_beside_non_methane
      title: Where NMHC is measured, total HC does not stand in for it
      at: {paragraph: "5.3"}
      nature: internal
      defines: limit_HC
      method: hydrogen, NMHC measured
      if_given: [
        c_NMHCw, c_NMHCe, c_NMCw, c_NMCe, m_NMHC, m_NMHC_hot, e_NMHC, e_NMHC_reg, e_NMHC_final, e_NMHC_rounded]
      when: {fuel: hydrogen, ignition: positive}
      require: e_HC_rounded <= L_HC_due
      limit: L_HC_due
      unrounded: e_HC_final
      evidence: derived
