title: The corrigendum to GTR 4 Amendment 3, without its Table 4
changes:
  - amend: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    published:
    reason: The undefined k_f becomes k_f_w.
    correction: true
  - include: ../shared/ssv-and-exact-u.yaml
  - include: ../shared/appendix-3-standard-error.yaml
  - amend: partial_flow_controller
    text: The figure and the text both call the controller FC1.
    reason: The figure's label differed from the text's.
  - amend: sample_flow_controller
    text: The figures and the text both call the controller FC2.
    reason: The text's label differed from the figures'.
