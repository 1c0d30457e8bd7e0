title: The root of the standard error
changes:
  - amend: standard_error
    expr: sqrt(sum((y_{fit} - a_0_{fit} - (a_1_{fit} * x_{fit}))^2) / (count(x_{fit}) - 2))
    reason: The root covers the denominator too.
    correction: true
    examples:
      - given: {x: [1, 2, 4, 7], y: [2.1, 3.9, 8.3, 13.8]}
        result: 0.252369721
        source: regression value
