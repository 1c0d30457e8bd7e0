title: Positive-ignition engines get a particle number limit
summary: >-
  On the WHTC, positive-ignition engines may emit at most 6.0 x 10^11 particles per kWh, from
  character B on. The limit of a dual-fuel engine of type 2 lies between the limits for the two kinds
  of ignition, by its gas energy ratio.
annex: Annex 15
symbols:
  L_PN_GER: {meaning: limit of PN that the gas energy ratio gives, unit: 1/kWh}

changes:
  #: R49, 5.3, Table 1
  - amend: euro_vi_limits
    rows:
      WHTC, positive: [4000, "-", 160, 500, 460, 10, 10, 6.0e11]
    seen_in: [r49/06/s2, r49/07/s4]

  - before: euro_vi_limits
    add:
      #: R49, 5.3
      id: particle_limit_from_b
      title: With positive ignition, the particle number limit starts with character B
      at: {annex: "", paragraph: 5.3*}
      defines: L_PN
      method: by character
      if_given: character
      when: {character: [A, B], cycle: WHTC, ignition: positive}
      from: {all: character is C}
      expr: L_PN
      guards:
        - {check: character is B, message: an engine with positive ignition and character A has no limit for particle number, means: no limit, nature: law}
      note: >-
        A note to Table 1 starts a limit with row B. In the copy that we read, it is not clear to which
        cell the note belongs. This limit is the only one that the first text did not have.
      evidence: derived

  # Dual-fuel engines had a limit from the start, and keep it under character A.
  #: regcalc's own step, for R49 Annex 15, 5
  - amend: single_fuel_limits
    from: {all: [dual_fuel is none, "ignition is {kind_of_limit.ignition}", character is C]}
    evidence: derived

  - add:
      #: R49 Annex 15, 5.2.4
      id: particles_by_ratio
      title: Particle number by the gas energy ratio
      at: {paragraph: 5.2.4*}
      defines: L_PN_GER
      expr: L_PN_CI + (L_PN_PI - L_PN_CI) * GER / 100
      note: It also holds for type 1, where it changes nothing while the two limits are alike.
      seen_in: r49/07/s4

  #: R49 Annex 15, 5
  - amend: dual_fuel_limits
    rows:
      2A|2B, WHTC, cng: {L_PN: L_PN_GER}
      2A|2B, WHTC, lpg|propane|butane: {L_PN: L_PN_GER}
    reason: With a limit for positive ignition, that of type 2 lies between the two.
    seen_in: r49/07/s4
