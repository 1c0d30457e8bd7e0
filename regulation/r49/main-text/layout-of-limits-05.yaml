# Only words and order are here. The figures are those of the rules by which a test is judged.
title: How the limits of Euro III to EEV are set out

limits_layout:
  cycle: cycle
  engines:
    stage: {A: row A (Euro III), B1: row B1 (Euro IV), B2: row B2 (Euro V), C: row C (EEV)}
    fuel: {diesel: diesel, ed95: ED95, cng: natural gas, propane: LPG, butane: LPG, lpg: LPG, petrol: petrol, e85: E85}
    engine_size: {small: small engine, other: not a small engine}
    ignition: {compression: compression ignition, positive: positive ignition}
  no_such_engine:
    - {when: {fuel: [diesel, ed95], ignition: positive}, text: An engine that runs on diesel or ED95 has compression ignition.}
    - {when: {fuel: [petrol, e85], ignition: compression}, text: An engine that runs on petrol or E85 has positive ignition.}
  columns:
    - {of: CO}
    - {of: HC}
    - {of: NMHC}
    - {of: CH4}
    - {of: NOx}
    - {of: PM, heading: PM mass}
    - {of: smoke, heading: Smoke (ELR)}
  tables:
    - {text: Limits on the ESC and the ELR test, when: {cycle: ESC}}
    - {text: Limits on the ETC, when: {cycle: ETC}}
  notes:
    - when: {cycle: ESC, fuel: [cng, lpg, propane, butane]}
      text: A language model recalls that gas engines are tested on the ETC alone. That is not checked against any text.
    - when: {stage: A, engine_size: small}
      text: A small engine has a swept volume of less than 0.75 dm3 per cylinder, and a rated speed above 3000 1/min.
