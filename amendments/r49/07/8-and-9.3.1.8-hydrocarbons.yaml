title: Hydrocarbons are measured wet, and have a fixed composition
summary: >-
  Hydrocarbons must be measured on a wet basis, and their molar mass follows from a composition that
  is prescribed for each fuel. Both were read in later texts, which do not show when they were
  introduced.
reason: Hydrocarbons are measured wet, and have a fixed composition. The later texts do not show since when.

symbols:
  HC_wet: {meaning: whether hydrocarbons are measured wet, unit: flag}

numbering:
  prescribed_molar_masses: {paragraph: "8"}

changes:
  #: R49 Annex 4, 8 | GTR 4, 8.4.2.3
  - amend: prescribed_molar_masses
    rows:
      diesel: [&b7 12.011 + 1.86 * 1.00794 + 0.006 * 15.9994, *b7]
      ed95: [&ed95 12.011 + 2.92 * 1.00794 + 0.46 * 15.9994, *ed95]
      petrol: [&e10 12.011 + 1.93 * 1.00794 + 0.032 * 15.9994, *e10]
      e85: [&e85 12.011 + 2.74 * 1.00794 + 0.385 * 15.9994, *e85]
      lpg: [&lpg 12.011 + 2.525 * 1.00794, *lpg]

  - add:
      #: regcalc's own step, for R49 Annex 4, 9.3.1.8
      id: hydrocarbons_read_wet
      title: A wet reading of hydrocarbons is given, and is the one that is used
      nature: internal
      serves: wet_measurement
      defines: HC_wet
      method: wet
      if_given: [c_HCw, c_HCe]
      value: "1"
      evidence: derived

  - add:
      #: regcalc's own step, for R49 Annex 4, 9.3.1.8
      id: hydrocarbons_read_dry
      title: Only a dry reading of hydrocarbons is given
      nature: internal
      serves: wet_measurement
      defines: HC_wet
      method: dry
      value: "0"
      evidence: derived

  - add:
      #: R49 Annex 4, 9.3.1.8
      id: wet_measurement
      title: Hydrocarbons are measured wet
      at: {paragraph: "9.3.1.8"}
      if_given: [c_HCd, c_HCed]
      require: HC_wet
      per: run
      note: So are NH3 and water, which have no symbol for a dry reading. No gas may be dried chemically.
      seen_in: r49/07/s4
