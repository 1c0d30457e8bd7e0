title: Tests of appendix-3-regression.yaml
tests:
  regression_line:
    physics:
      - {that: mean(y_line) == mean(y), because: a line of least squares passes through the means}
    examples:
      - {given: {x: [1, 2, 5], y: [5, 8, 17]}, result: [5, 8, 17], source: a straight line is its own fit}

  regression_slope:
    physics:
      - {that: a_1 == 3, given: {x: [1, 2, 5], y: [5, 8, 17]}, because: a straight line is its own fit}
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 1.96904762
        source: regression value

  regression_intercept:
    physics:
      - {that: a_0 == 2, given: {x: [1, 2, 5], y: [5, 8, 17]}, because: a straight line is its own fit}
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.133333333
        source: regression value

  standard_error:
    physics:
      - that: SEE^2 * (count(x) - 2) == (1 - r2) * sum((y - mean(y))^2)
        because: its square is the unexplained variance per degree of freedom
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.178452341
        source: regression value

  determination:
    physics:
      - that: r2 == a_1^2 * sum((x - mean(x))^2) / sum((y - mean(y))^2)
        because: it is the share of the variance that the line explains
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.998437954
        source: regression value
