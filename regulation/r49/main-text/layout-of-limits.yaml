# Only words and order are here. The figures are those of the rules by which a test is judged.
# A choice or an option that a version does not yet have is passed over.
title: How the Euro VI limits are set out

limits_layout:
  cycle: cycle
  cycles: [WHSC, WHTC, WNTE, PEMS]
  engines:
    ignition: {compression: compression ignition, positive: positive ignition}
    dual_fuel: {none: single fuel or diesel mode, 1A: type 1A, 1B: type 1B, 2A: type 2A, 2B: type 2B, 3B: type 3B}
    fuel: {diesel: diesel, ed95: ED95, cng: natural gas, propane: LPG, butane: LPG, lpg: LPG, petrol: petrol, e85: E85, hydrogen: hydrogen}
    character: {A: character A, B: character B, C: character C, D: character D, E: character E}
  no_such_engine:  # by the codes of Annex 3, Table 2
    - {when: {fuel: [diesel, ed95], ignition: positive}, text: An engine that runs on diesel or ED95 has compression ignition.}
    - {when: {fuel: [petrol, e85], ignition: compression}, text: An engine that runs on petrol or E85 has positive ignition.}
  columns:
    - {of: CO}
    - {of: HC, heading: THC}
    - {of: NMHC}
    - {of: CH4}
    - {of: NOx}
    - {of: NH3}
    - {of: PM, heading: PM mass}
    - {of: PN, heading: PM number, unit: "#/kWh"}
  tables:
    - {text: Emission limits on the test bench, when: {cycle: [WHSC, WHTC], dual_fuel: none}}
    - {text: Off-cycle limits in the laboratory, when: {cycle: WNTE, dual_fuel: none}}
    - {text: "On the road: maximum conformity factor × WHTC limit", when: {cycle: PEMS, dual_fuel: none}}
    - {text: "Dual-fuel mode, emission limits on the test bench", when: {cycle: [WHSC, WHTC], dual_fuel: [1A, 1B, 2A, 2B, 3B]}}
    - {text: "Dual-fuel mode, off-cycle limits in the laboratory", when: {cycle: WNTE, dual_fuel: [1A, 1B, 2A, 2B, 3B]}}
    - {text: "Dual-fuel mode, on the road: maximum conformity factor × WHTC limit", when: {cycle: PEMS, dual_fuel: [1A, 1B, 2A, 2B, 3B]}}
  notes:
    - when: {cycle: WHTC, fuel: hydrogen, ignition: positive}
      text: With hydrogen, CH4 need not be measured. The limit of THC applies where THC is measured in place of NMHC.
    - when: {cycle: [WHSC, WHTC], dual_fuel: [1B, 2B, 3B]}
      text: In diesel mode, an engine of type 1B, 2B or 3B has the limits of a diesel engine.
    - when: {cycle: PEMS, fuel: [cng, lpg, propane, butane], ignition: positive, HC_measurement: apart}
      text: &total A gas engine may measure THC in place of NMHC and CH4 (Annex 8, A.1.1). Add HC_measurement=total to see its limit.
    - {when: {cycle: PEMS, fuel: [cng, lpg, propane, butane], dual_fuel: [1A, 1B], HC_measurement: apart}, text: *total}
    - when: {cycle: PEMS, fuel: hydrogen, ignition: positive}
      text: With hydrogen, either THC or NMHC is measured, and the same limit applies to it (Annex 8, A.1.1).
    - when: {cycle: PEMS, character: E, ignition: positive}
      text: With positive ignition, a type that was approved before the day that para. 13.2.2 sets need only report its factor for PM number. `regcalc applies` gives that day.
    - when: {cycle: PEMS, character: E, dual_fuel: [1A, 1B]}
      text: An engine of type 1A or 1B that was approved before the day that para. 13.2.2 sets need only report its factor for PM number. `regcalc applies` gives that day.
