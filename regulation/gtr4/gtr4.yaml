# The base text is Amendment 3. Of the versions before it, only the fate of SEE is known.
title: UN Global Technical Regulation No. 4
line:
  id: gtr4
  name: UN GTR 4
  in_words: GTR 4
  version_words: {a: Amendment, c: Corrigendum}
  register_until: 2024-01-05
  publisher: the United Nations
  binding: Only the text that the United Nations publishes is binding.
include: [../whdc/procedure.yaml, numbering.yaml, sections.yaml]

headings:  # in our own words
  Main text: The test procedure
  Annex 3: Measurement equipment
  Annex 3, A.3.1: Gas analysis equipment
  Annex 3, A.3.2: Dilution and particulate equipment
  Annex 4: Statistics
  Annex 4, A.4: Regression and the equivalence of systems

rules:
  #: GTR 4 Annex 3, A.3.2.1
  #: Reworded by a proposal for a corrigendum to Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/gtr4/annex-3-flow-controller-labels.yaml
  - id: partial_flow_controller
    title: The flow controller of Figure 12
    text: The figure labels the controller FC2, where the text calls it FC1.
    seen_in: gtr4/a3

  #: GTR 4 Annex 3, A.3.2.5
  #: Reworded by a proposal for a corrigendum to Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/gtr4/annex-3-flow-controller-labels.yaml
  - id: sample_flow_controller
    title: The sample flow controller of Figures 16 and 17
    text: The text calls the controller FC3, where the figures label it FC2.
    seen_in: gtr4/a3

changes:
  - include: ../../amendments/shared/carbon-balance-propane-and-see.yaml
    without: standard_error
    evidence: inferred

  - include: ../../amendments/shared/8.1.1-undefined-fuel-factor.yaml
    seen_in: gtr4/a3

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_min_demand
    expr: >-
      (n_act <= 1.02 * n_ref_i and M_act > M_ref_i) and (n_act > n_ref_i and M_act <= M_ref_i)
      and (n_act > 1.02 * n_ref_i and M_ref_i < M_act <= (M_ref_i + 0.02 * M_map_max))
    guards:
      - check: sum(omit_min_demand) > 0
        message: &never_true >-
          this row of Table 4 is never true, since "and" joins conditions that exclude each other, so it
          leaves no point out
        warn: true
        nature: internal

  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_max_demand
    expr: >-
      (n_act < 1.02 * n_ref_i and M_act >= M_ref_i) and (n_act >= 0.98 * n_ref_i and M_act < M_ref_i)
      and (n_act < 0.98 * n_ref_i and M_ref_i > M_act >= (M_ref_i - 0.02 * M_map_max))
    guards:
      - check: sum(omit_max_demand) > 0
        message: *never_true
        warn: true
        nature: internal

  #: regcalc's own step, for R49 Annex 4, 7.8.7 | GTR 4, 7.8.8
  - amend: no_demand_omissions
    assumes: The operator's `demand` is not recorded, so points at minimum or maximum demand stay in the regressions.
    evidence: derived

  # Without `demand` those two rows are not calculated, so the warning is put on the row for idle points.
  #: R49 Annex 4, 7.8.7, Table 4 | GTR 4, 7.8.8, Table 4
  - amend: omission_idle
    guards:
      - message: the table's two rows on operator demand are never true in this text, even with `demand` recorded
        warn: true
        nature: internal
