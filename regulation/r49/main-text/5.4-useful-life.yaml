title: The vehicles that an engine is for
annex: ""  # the main text

symbols:
  vehicle:
    meaning: >-
      category of the vehicle, where `city` is class I, II or A, N3_light is up to 16 t, and M3_light is
      class B up to 7.5 t
    options: [M1, N1, M2, M2_city, N2, M3_city, M3_light, M3, N3_light, N3]
    also_printed: category
  useful_life: {meaning: useful life of the engine, unit: km, shape: single, measured: true, plausible: [160000, 700000]}

rules:
  #: R49, 5.4
  - id: useful_life
    title: Useful life
    at: {paragraph: 5.4*}
    by: vehicle
    columns: [useful_life]
    rows:
      M1|N1|M2|M2_city: [160000]
      N2|N3_light|M3_city|M3_light: [300000]
      N3|M3: [700000]
    given_within: 0
    note: The useful life is five, six or seven years, in the order of the rows, if that ends sooner.
    seen_in: r49/07/s4
