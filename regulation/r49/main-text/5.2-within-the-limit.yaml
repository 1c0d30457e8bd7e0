title: A result is held against its limit

rules:
  #: R49, 5.2.1
  - id: limit
    title: The result is within the limit
    defines: limit_{limited}
    require: e_{limited}_rounded <= L_{limited}
    limit: L_{limited}
    unrounded: e_{limited}_final
    evidence: derived
