title: The dilution system

symbols:
  dilution: {meaning: the kind of dilution system, options: [partial, full]}
  T_filter: {meaning: temperature of the diluted exhaust within 20 cm of the filter holder, unit: K, plausible: [270, 400]}
  T_diluent: {meaning: temperature of the diluent at the tunnel's entrance, unit: K, plausible: [260, 400]}
  r_d_min: {meaning: overall dilution ratio at the greatest exhaust flow}
  r_d_primary: {meaning: primary dilution ratio at the greatest exhaust flow}
  t_residence: {meaning: residence time from the diluent's entry to the filter, unit: s}
  t_secondary: {meaning: residence time in the secondary dilution system, unit: s}

rules:
  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: dilution_provision
    title: The dilution system
    text: >-
      The diluent is filtered air, synthetic air or nitrogen, and may be dried. No water may
      condense in the dilution and sampling systems.
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: filter_temperature
    title: The diluted exhaust at the filter is at 315 to 325 K
    require: 315 <= T_filter <= 325
    note: The text also writes the bounds as 42 and 52 degC, which lie 0.15 K higher.
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: diluent_temperature
    title: The diluent is at 293 to 325 K
    require: 293 <= T_diluent <= 325
    per: run
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: dilution_ratios
    title: The least dilution ratio is 5 to 7, and at least 2 in the primary stage
    require: 5 <= r_d_min <= 7 and r_d_primary >= 2
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: residence_partial_flow
    title: Residence time in a partial-flow system
    defines: residence_time
    when: {dilution: partial}
    require: 0.5 <= t_residence <= 5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: residence_full_flow
    title: Residence time in a full-flow system
    defines: residence_time
    when: {dilution: full}
    require: 1 <= t_residence <= 5
    seen_in: r49/07/s4

  #: R49 Annex 4, 9.4.2 | GTR 4, 9.4.2
  - id: secondary_residence_time
    title: Residence time in a secondary dilution system
    if_given: [t_secondary, m_ssd]
    require: t_secondary >= 0.5
    seen_in: r49/07/s4

  #: R49 Annex 4, A.2.1.3 | GTR 4 Annex 3, A.3.1.3
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see amendments/shared/appendix-2-probe-label.yaml
  - id: sampling_probe
    title: The raw exhaust probe of Figure 9
    text: The list of components calls the probe SP.
    evidence: inferred
