title: Hydrocarbons are measured wet
reason: Hydrocarbons are measured wet. The later texts say so, and do not show since when.

symbols:
  c_HCw: {meaning: "HC in the raw exhaust, which must be measured wet", typical: 50.4}
  c_HCe: {meaning: "HC in the diluted exhaust, which must be measured wet"}
  c_HCb: {meaning: "HC in the diluent, which must be measured wet"}

numbering:
  wet_measurement: {paragraph: 9.3.1.8}

changes:
  - remove: [raw_hydrocarbons_dried, diluted_hydrocarbons_dried, diluent_hydrocarbons_dried]
  - add:
      id: wet_measurement
      title: What may not be dried
      text: >-
        HC, NH3 and water are measured in the wet gas, so no equation takes a dry reading of them.
        Other gases may be dried, but not chemically.
      seen_in: r49/07/s4
