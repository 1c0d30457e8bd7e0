title: The characters of the approval mark, their dates, and the engine codes
annex: Annex 3

rules:
  #: R49, 13
  - id: series_05_ends
    title: Approvals to the 05 series end
    at: {annex: "", paragraph: 13*}
    answers: new type
    approved_under: r49/05
    stated_in: r49/06
    may_refuse_from: 2014-01-01
    text: Approvals to the 05 series cease to be valid.
    note: The date is from a summary of the 06 series' paragraph 13, whose text we have not seen.
    evidence: inferred

  #: regcalc's own step, for R49, 13
  - id: series_05_stages
    title: The stages of the 05 series have dates of their own
    at: {annex: "", paragraph: 13*}
    nature: internal
    answers: demand
    approved_under: r49/05
    text: regcalc does not have the dates of that series' stages and characters, so it cannot say which one was needed.
    evidence: derived

  #: R49 Annex 3, Table 1
  - id: character_a_positive
    title: Character A, with positive ignition
    at: {paragraph: Table 1*}
    answers: new type
    approved_under: r49/06
    characters: A
    when: {ignition: positive}
    new_types_from: 2013-01-27
    may_refuse_from: 2015-09-01
    text: The first stage for positive-ignition engines.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: characters_a_b_compression
    title: Characters A and B, with compression ignition or dual fuel
    at: {paragraph: Table 1*}
    answers: new type
    approved_under: r49/06
    characters: [A, B]
    when: {ignition: compression}
    new_types_from: 2013-01-27
    may_refuse_from: 2016-12-31
    text: The first stage for compression-ignition and dual-fuel engines, which both characters stand for.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: character_b_positive
    title: Character B, with positive ignition
    at: {paragraph: Table 1*}
    answers: new type
    approved_under: r49/06
    characters: B
    when: {ignition: positive}
    new_types_from: 2014-09-01
    may_refuse_from: 2016-12-31
    text: The second stage for positive-ignition engines.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: character_c
    title: Character C
    at: {paragraph: Table 1*}
    answers: new type
    approved_under: r49/06
    characters: C
    new_types_from: 2015-12-31
    may_refuse_from: 2019-09-01
    text: The stage with the general OBD requirements, for all engines.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: demands_of_a
    title: What characters A and B demand with compression ignition
    at: {paragraph: Table 1*}
    answers: demand
    approved_under: r49/06
    characters: [A, B]
    when: {ignition: compression}
    text: >-
      OBD must meet the phase-in threshold for NOx, and may monitor PM by performance. In-use performance
      ratios and reagent quality have their phase-in rules. On the road, the power threshold is 20 %.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: demands_of_a_positive
    title: What character A demands with positive ignition
    at: {paragraph: Table 1*}
    answers: demand
    approved_under: r49/06
    characters: A
    when: {ignition: positive}
    text: OBD must meet the phase-in threshold for NOx, and reagent quality its phase-in rule. On the road, the power threshold is 20 %.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: demands_of_b_positive
    title: What character B demands with positive ignition
    at: {paragraph: Table 1*}
    answers: demand
    approved_under: r49/06
    characters: B
    when: {ignition: positive}
    text: >-
      OBD must meet the phase-in thresholds for NOx and CO, and reagent quality its phase-in rule. On the
      road, the power threshold is 20 %.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  #: Amended by Supplement 5 to the 06 series: see amendments/r49/06/annex-8-character-d.yaml
  #: Amended by the 07 series: see amendments/r49/07/13-transitional-provisions.yaml
  - id: demands_from_c
    title: What OBD must do from character C on
    at: {paragraph: Table 1*}
    answers: demand
    approved_under: r49/06
    characters: C
    text: >-
      OBD must meet the threshold limits in the row "general requirements" of Annex 9A, and have the
      additional monitors of its paragraph 2.3.1.2. The phase-in is over for reagent quality (Annex 11) and
      for in-use performance ratios, which do not apply to positive ignition.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - id: demands_of_c
    title: What character C demands on the road
    at: {paragraph: Table 1*}
    answers: demand
    approved_under: r49/06
    characters: C
    text: On the road, the power threshold is 20 %.
    seen_in: r49/07/s4

  #: R49 Annex 3, Table 2
  - id: engine_codes
    title: The codes for the kind of engine in an approval mark
    at: {paragraph: Table 2*}
    text: A code after the country's symbol says which fuel the engine burns, and with natural gas which range of gases.
    engine_codes:
      D: {fuel: diesel, ignition: compression, dual_fuel: none}
      ED: {fuel: ed95, ignition: compression, dual_fuel: none}
      E85: {fuel: e85, ignition: positive, dual_fuel: none}
      P: {fuel: petrol, ignition: positive, dual_fuel: none}
      Q: &lpg {fuel: [lpg, propane, butane], ignition: positive, dual_fuel: none}
      LPGfr: *lpg
      H: &natural_gas {fuel: cng, ignition: positive, dual_fuel: none}
      L: *natural_gas
      HL: *natural_gas
      Ht: *natural_gas
      Lt: *natural_gas
      HLt: *natural_gas
      CNGfr: *natural_gas
      LNGfr: *natural_gas
      LNG20: *natural_gas
      LNG: *natural_gas
    seen_in: r49/07/s4
