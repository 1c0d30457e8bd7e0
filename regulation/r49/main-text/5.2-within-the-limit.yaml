title: A result is held against its limit

rules:
  - id: limit
    title: The result is within the limit
    defines: limit_{limited}
    require: e_{limited}_rounded <= L_{limited}
    limit: L_{limited}
    unrounded: e_{limited}_final
    # Noise and the background can leave a result a little below zero. The tenth is regcalc's own.
    guards:
      - check: e_{limited}_rounded >= -0.1 * L_{limited}
        message: the result is far below zero; check the signs, and which value is the background
    evidence: derived
