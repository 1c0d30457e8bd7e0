title: Linear regression

sets:
  fit:
    _: {unit: any, of: ""}
    speed: {unit: 1/min, of: of speed}
    torque: {unit: N m, of: of torque}
    power: {unit: kW, of: of power}

symbols:
  x: {meaning: reference values, unit: any, shape: series, typical: [0, 20, 40, 60, 80, 100]}
  y: {meaning: measured values, unit: any, shape: series, typical: [0.4, 20.1, 40.9, 60.2, 81.0, 100.6]}
  "a_1_{fit}": {meaning: "slope of the regression {fit.of}", shape: single}
  "a_0_{fit}": {meaning: "intercept of the regression {fit.of}", unit: "{fit.unit}", shape: single}
  "SEE_{fit}": {meaning: "standard error of estimate {fit.of}", unit: "{fit.unit}"}
  "r2_{fit}": {printed_as: "r²_{fit}", meaning: "coefficient of determination {fit.of}", plausible: [0, 1]}
  "y_line_{fit}": {meaning: "values on the regression line {fit.of}", unit: "{fit.unit}"}

rules:
  #: R49 Annex 4, 7.8.7, eq. 11 | GTR 4, 7.8*
  - id: regression_line
    title: The regression line
    defines: y_line_{fit}
    expr: a_1_{fit} * x_{fit} + a_0_{fit}
    seen_in: r49/07/s4

  #: R49 Annex 4, A.3.2, eq. 104 | GTR 4 Annex 4, A.4.2, eq. 98
  - id: regression_slope
    title: Slope of the regression
    defines: a_1_{fit}
    expr: >-
      sum((y_{fit} - mean(y_{fit})) * (x_{fit} - mean(x_{fit})))
      / sum((x_{fit} - mean(x_{fit}))^2)
    evidence: inferred

  #: R49 Annex 4, A.3.2, eq. 105 | GTR 4 Annex 4, A.4.2, eq. 99
  - id: regression_intercept
    title: Intercept of the regression
    defines: a_0_{fit}
    expr: mean(y_{fit}) - (a_1_{fit} * mean(x_{fit}))
    evidence: inferred

  #: R49 Annex 4, A.3.2, eq. 106 | GTR 4 Annex 4, A.4.2, eq. 100
  #: Reworded by Supplement 9 to the 05 series; Supplement 5 to the 06 series; Corrigendum 1 to
  #:   Amendment 1 to GTR 4; a proposal for a corrigendum to Amendment 3 to GTR 4; Amendment 4 to
  #:   GTR 4: see amendments/shared/appendix-3-standard-error.yaml
  #: Reworded by Amendment 3 to GTR 4: see amendments/gtr4/annex-4-standard-error-fault-returns.yaml
  - id: standard_error
    title: Standard error of estimate
    defines: SEE_{fit}
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)) / (count(x_{fit}) - 2)
    evidence: inferred

  #: R49 Annex 4, A.3.2, eq. 107 | GTR 4 Annex 4, A.4.2, eq. 101
  - id: determination
    title: Coefficient of determination
    defines: r2_{fit}
    expr: >-
      1 - sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2)
      / sum((y_{fit} - mean(y_{fit}))^2)
    evidence: inferred
