title: The vehicles to which the regulation applies
annex: ""

symbols:
  reference_mass: {meaning: reference mass of the vehicle, unit: kg, shape: single, also_printed: [mass, m_ref]}

rules:
  #: R49, 1.1
  - id: scope_heavy
    title: Every M3 and N3 vehicle is in scope
    at: {paragraph: 1.1*}
    answers: scope
    in_scope: "yes"
    when: {vehicle: [M3_city, M3_light, M3, N3_light, N3]}
    text: Every vehicle of category M3 or N3 is in scope, whatever its mass.
    seen_in: r49/07/s4

  #: R49, 1.1
  - id: scope_by_mass
    title: Other vehicles are in scope above 2,610 kg
    at: {paragraph: 1.1*}
    answers: scope
    in_scope: "yes"
    when: &lighter {vehicle: [M1, N1, M2, M2_city, N2]}
    over: {reference_mass: 2610}
    text: A vehicle of category M1, M2, N1 or N2 is in scope if its reference mass is over 2,610 kg.
    seen_in: r49/07/s4

  #: R49, 1.1
  - id: scope_on_request
    title: An approval can be extended down to 2,380 kg
    at: {paragraph: 1.1*}
    answers: scope
    in_scope: on request
    when: *lighter
    over: {reference_mass: 2380}
    up_to: {reference_mass: 2610}
    text: >-
      At 2,610 kg or less, an M1, M2, N1 or N2 is not in scope by itself. The manufacturer may have an
      approval extended to variants and versions above 2,380 kg, if they also meet the rules on CO2 and
      fuel consumption, or to an incomplete vehicle that every expected body takes above 2,610 kg.
    seen_in: r49/07/s4

  #: R49, 1.1
  - id: scope_too_light
    title: Lighter vehicles are not in scope
    at: {paragraph: 1.1*}
    answers: scope
    in_scope: "no"
    when: *lighter
    up_to: {reference_mass: 2380}
    text: >-
      An M1, M2, N1 or N2 of 2,380 kg or less is not in scope. The one exception is an incomplete vehicle
      that every expected body takes above 2,610 kg, to which the manufacturer may have an approval extended.
    seen_in: r49/07/s4

  #: R49, 1.2
  - id: scope_light_duty
    title: A light-duty approval stands in up to 2,840 kg
    at: {paragraph: 1.2*}
    answers: scope
    over: {reference_mass: 2380}
    up_to: {reference_mass: 2840}
    text: Up to 2,840 kg, an engine needs no approval of its own in a vehicle that is approved under UN R83 or R154.
    seen_in: r49/07/s4
