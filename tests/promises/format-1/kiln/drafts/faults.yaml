title: A synthetic draft with a fault for each key that only the checks read
changes:
  - amend: area
    examples: [{of: A, given: {d: 2}, result: 5, within: 1 %, source: a slip}]
  - amend: bare_loss
    physics: [{that: k_loss > 1, because: of a slip}]
  - {amend: gauging, refers_to: [gauged_volume], speaks_of: [T]}
  - {amend: height, expr: 2 * V / A, inverts: gauged_volume}
  - {amend: carried, empirical: false, evidence: draft}
  - {amend: weighed_volume, expr: 1.1 * m_air / rho}
  - {amend: mean_heat, published: {expr: mean(TT), why: The text doubles the T.}}
