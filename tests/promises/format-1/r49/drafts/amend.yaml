format: 1
title: A synthetic draft that amends by id, number and symbol
parent: r49/06/s8
numbering:
  measured_power: {annex: Annex 4, paragraph: "7.4.8", eq: "900"}
changes:
  - {amend: weighted_emission, expr: "(0.3 * m_{gas}_cold + 0.7 * m_{gas}_hot) / (0.3 * W_act_cold + 0.7 * W_act_hot)"}
  - {amend: "eq:36", expr: "1.02 * u_{gas} * sum(c_{gas}h * q_mew / f)"}
  - {amend: "eq:900", expr: 2 * pi * n * M / 61000}
  - {amend: k_h_D, value: 0.97}
  - amend: euro_vi_limits
    rows:
      WHTC, compression: [50, 160, "-", "-", 2000, 10, 10, 6.0e11]
      WHSC, compression:
