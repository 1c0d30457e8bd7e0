title: No result is far below zero
# Noise and the background can leave a result a little below zero. One that is below zero by more
# than a tenth of its limit comes from a wrong sign, and would pass any limit.

safeguards:
  - protects: limit
    guards:
      - check: e_{limited}_rounded >= -0.1 * L_{limited}
        message: the result is far below zero; check the signs, and which value is the background

  - protects: limit_if_measured
    guards:
      - check: e_{optional}_rounded >= -0.1 * L_{optional}
        message: the result is far below zero; check the signs, and which value is the background

  - protects: factor_limit
    guards:
      - check: CF_{on_road}_rounded >= -0.1
        message: the factor is far below zero; check the analyser's zero

  - protects: worst_cell
    guards:
      - {check: "min(e_{by_cell}_cell) >= -0.1 * L_{by_cell}", message: a cell's result is far below zero; check its sign}

  - protects: attributes_statistic
    guards:
      - {check: "e_{limited}_lot >= -0.1 * L_{limited}", message: a result is far below zero; check its sign}
