title: New types need the 07 series, and earlier approvals may be refused
summary: >-
  From its entry into force, a new type needs the 07 series, with character E, and a party need not accept an
  approval to an earlier series. Positive-ignition and type 1 dual-fuel engines get longer for particle number.
reason: Sets the transition to the 07 series.

symbols:
  PN_dates:
    meaning: whether the engine is of a kind that gets longer to meet the factor for particle number
    options: [usual, later]
    default: usual
    follows: {ignition: {positive: later}, dual_fuel: {1A: later, 1B: later}}
  PN_factor_met:
    meaning: whether the approval meets the conformity factor for particle number
    options: ["yes", "no"]
    follows: {type_approved: {from_2023: "yes"}}
    options_in_words: {"yes": the factor for particle number met, "no": the factor for particle number not met}

changes:
  - add:
      #: R49 Annex 3, Table 1
      id: character_e
      title: Character E
      at: {annex: Annex 3, paragraph: "Table 1"}
      answers: new type
      approved_under: r49/07
      characters: E
      new_types_from: 2022-01-07
      text: >-
        The stage with the cold start and particle number on the road.
      evidence: inferred
      seen_in: r49/07/s4

  #: R49 Annex 3, Table 1
  - amend: demands_from_c
    approved_under: [r49/06, r49/07]
    characters: [C, D, E]
    evidence: inferred
    seen_in: r49/07/s4

  - add:
      #: R49 Annex 3, Table 1
      id: demands_of_e
      title: What character E demands on the road
      at: {annex: Annex 3, paragraph: "Table 1"}
      answers: demand
      approved_under: r49/07
      characters: E
      text: >-
        On the road, the power threshold is 10 %, and the cold start and particle number are evaluated too.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.1
      id: only_series_07
      title: A new type is approved only under the 07 series
      at: {annex: "", paragraph: "13.2.1"}
      answers: demand
      approved_under: r49/07
      text: >-
        An earlier series is no longer open to a new type, except for export or as a replacement engine.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.2
      id: particle_factor_binds
      title: Some engines need meet the factor for particle number only from a later day
      at: {annex: "", paragraph: "13.2.2"}
      answers: demand
      approved_under: r49/07
      when: {PN_dates: later}
      new_types_from: 2023-01-01
      dates_choice: {type_approved: [before_2023, from_2023]}
      text: >-
        The conformity factor for particle number binds a new type with positive ignition, or of dual-fuel type
        1A or 1B. Before that day it is only reported.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.3
      id: earlier_series_refusable
      title: A party need not accept an approval to an earlier series
      at: {annex: "", paragraph: "13.2.3"}
      answers: acceptance
      approved_under: [r49/05, r49/06]
      may_refuse_from: 2022-01-07
      text: >-
        This holds from the entry into force of the 07 series. It also holds for vehicles of 2,380 to 2,610 kg,
        by paragraph 13.2.5.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.3
      id: week_without_a_stage
      title: Character D may be refused a week before character E starts
      at: {annex: "", paragraph: "13.2.3"}
      answers: acceptance
      approved_under: r49/06
      characters: D
      undecided_until: 2022-01-07
      text: >-
        Table 1 of Annex 3 already lets a party refuse it. But paragraph 13.2.3 frees a party only when the 07 series starts, before which no later character was in force.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.4
      id: longer_acceptance
      title: On one reading, some earlier approvals must be accepted for two more years
      at: {annex: "", paragraph: "13.2.4"}
      answers: acceptance
      approved_under: r49/06
      characters: D
      when: {PN_dates: later}
      over: {reference_mass: 2610}
      undecided_until: 2024-01-07
      text: >-
        Table 1 of Annex 3 already lets a party refuse it. But read literally, paragraph 13.2.4 obliges a party for two more years to accept new vehicles with these engines.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.2.4
      id: particle_factor_missed
      title: On the other reading, character E may be refused without the factor for particle number
      at: {annex: "", paragraph: "13.2.4"}
      answers: acceptance
      approved_under: r49/07
      characters: E
      when: {PN_dates: later, PN_factor_met: "no"}
      undecided_from: 2024-01-07
      text: >-
        Table 1 of Annex 3 sets no end, so it must be accepted. But read as the counterpart of paragraph 13.2.2,
        paragraph 13.2.4 lets a party refuse it in a new vehicle after two years.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.4.1
      id: export_approvals
      title: Earlier series stay open for export
      at: {annex: "", paragraph: "13.4.1"}
      answers: export
      text: >-
        For export, a party may still grant any earlier series or level, if the country of sale applies it. The
        certificate must say so, by paragraph 13.4.3.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.4.2
      id: replacement_approvals
      title: Earlier series stay open for replacement engines
      at: {annex: "", paragraph: "13.4.2"}
      answers: replacement
      text: >-
        A replacement engine may still be approved to the series or level that applied when its vehicle entered
        service. The certificate must say so, by paragraph 13.4.3.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13.4.4
      id: tested_as_approved
      title: A vehicle in service is tested as it was approved
      at: {annex: "", paragraph: "13.4.4"}
      answers: in service
      text: >-
        A vehicle in service is tested by the provisions that applied when its engine was approved.
      evidence: inferred
      seen_in: r49/07/s4

  - add:
      #: R49, 13
      id: extensions_open
      title: The text does not say whether an earlier approval may be extended
      at: {annex: "", paragraph: "13"}
      answers: extension
      text: >-
        For an extension, R49 does not say which series applies. Paragraph 11 gives only the procedure, and the
        transitional provisions are silent. Ask the approval authority.
      evidence: inferred
      seen_in: r49/07/s4
