title: The specific fuel consumption of a trip, against that of the WHTC
annex: Annex 8

symbols:
  e_fuel_trip: {meaning: specific fuel consumption that the exhaust shows over the trip, unit: g/kWh}
  e_fuel_ref: {meaning: specific fuel consumption that is declared for the WHTC, unit: g/kWh, shape: single, plausible: [50, 600]}
  fuel_ratio_trip: {meaning: specific fuel consumption of the trip over that of the WHTC}

rules:
  #: R49 Annex 8, A.1.3.2.3
  - id: trip_fuel_consumption
    title: Specific fuel consumption of the trip, from its exhaust
    at: {paragraph: A.1.3.2.3*}
    defines: e_fuel_trip
    expr: sum(sound * q_mf_exhaust) / f * 1000[g/kg] / W_trip
    note: The text does not say over which samples. These are the ones that make up the work of the trip.
    evidence: derived

  #: R49 Annex 8, A.1.3.2.3
  - id: trip_fuel_ratio
    title: Consistency ratio of the fuel consumption
    at: {paragraph: A.1.3.2.3*}
    defines: fuel_ratio_trip
    expr: e_fuel_trip / e_fuel_ref
    note: >-
      Para. 10.1.12.6.3 asks for this ratio in the report, and sets no bound. It is taken to be the
      ratio of the certificate's Table 6a, which the text does not define.
    evidence: derived
