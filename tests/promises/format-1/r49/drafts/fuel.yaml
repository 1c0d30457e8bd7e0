title: A synthetic draft that adds a fuel
symbols:
  fuel:
    meaning: the test fuel
    options: [diesel, ed95, cng, propane, butane, lpg, petrol, e85, b100]
    typical: diesel
changes:
  - amend: raw_u_values
    rows:
      b100: [1.29, 0.0017, 0.001, 0.0005, 0.0005, 0.0015, 0.0011, 0.00055]
