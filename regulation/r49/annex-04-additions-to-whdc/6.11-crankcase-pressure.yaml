title: Crankcase pressure of engines on petrol or E85

symbols:
  dp_crankcase:
    meaning: pressure in the crankcase less that of the atmosphere, over the cycle or at its highest
    unit: kPa
    plausible: [-20, 20]
    typical: -0.4

rules:
  #: R49 Annex 4, 6.11.2
  - id: crankcase_pressure
    title: The crankcase is never above atmospheric pressure
    at: {paragraph: 6.11.2*}
    require: dp_crankcase <= 0
    when: {ignition: positive, fuel: [petrol, e85]}
    per: run
    seen_in: r49/07/s4
