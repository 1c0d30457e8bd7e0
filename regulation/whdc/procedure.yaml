# The rules stand here in their earliest known wording, faults included. The comment above a rule
# names the files under amendments/ that reword it.
title: The WHDC procedure, which R49 and GTR 4 share
include:
  - common.yaml
  - part-engine.yaml
  - part-gases.yaml
  - part-particulates.yaml
  - part-instruments.yaml

headings:  # in our own words
  "6": Test conditions
  "6.1": The atmosphere of the laboratory
  "6.2": Cooling of the charge air
  "6.3": Engine power and auxiliaries
  "6.4": The air intake
  "6.5": Exhaust back pressure
  "6.6": Regeneration of the aftertreatment
  "6.10": Crankcase gases
  "7": Running the test
  "7.2": The test cycles
  "7.3": The test sequence
  "7.4": Engine mapping and the reference cycle
  "7.5": Before the test
  "7.6": Running the WHTC
  "7.7": Running the WHSC
  "7.8": After the test
  "8": Calculation of emissions
  "8.1": Dry and wet
  "8.2": NOx and humidity
  "8.3": Buoyancy of the filter
  "8.4": Raw exhaust and partial flow
  "8.5": Full flow dilution
  "8.6": Drift, hydrocarbons and specific emissions
  "9": Equipment and its checks
  "9.2": Linearity
  "9.3": Gas analysers
  "9.4": Particulate sampling
  "9.5": Calibration of the CVS

procedures:
  - when: {cycle: WHTC}
    runs: [cold, hot]
    use: weighted_emission
    stated: [regeneration, deterioration]
    results: ["e_{pollutant}", "e_{limited}_final", "e_{limited}_rounded"]
    run_results: [f_a, W_act, W_ref, "m_{pollutant}", "e_{pollutant}"]
  - stated: [regeneration, deterioration]
    results: ["e_{pollutant}", "e_{limited}_final", "e_{limited}_rounded"]
    run_results: [f_a, W_act, W_ref, "m_{pollutant}", "e_{pollutant}"]

plots:
  - {title: Speed, x: t_val, y: [n_ref_i, n_act]}
  - {title: Torque, x: t_val, y: [M_ref_i, M_act]}
  - {title: "Regression of {signal}", x: "x_{signal}", y: "y_{signal}", fit: ["a_0_{signal}", "a_1_{signal}"]}
  - {title: "Cumulative {gas}", x: t, accumulate: "m_{gas}"}

alignment:
  times: t_second
  traces:
    - {prescribed: n_second, set_point: n_ref, measured: n}
    - {prescribed: M_second, set_point: M_ref, measured: M}
  shift: t_lag
  delayed: ["c_{reading}d", "c_{reading}w", "c_{reading}e", "c_{reading}ed", c_NH3w, c_H2O, c_s, lambda]
  rarely_delayed: [q_mew, q_maw, q_mf]
  # regcalc's own margin. Correlation finds a delay to about 1.5 s, and gases differ by a second more.
  delay_margin: 2.5

not_encoded:
  Hybrids:
    names: [hybrid, HILS, HEV]
    reason: The hybrid procedures (HILS and powertrain testing) are not held.
  Dual-fuel engines:
    names: [dual_fuel, dual, HDDF]
    reason: They are in UN R49 from Supplement 1 to the 06 series; select r49/06. The 05 series' annex on them is not held.
  Hydrogen:
    names: [hydrogen, H2]
    reason: It is a fuel only in the 07 series of UN R49, from Supplement 2. Select r49/07/s2.
  In-service testing:
    names: [in-service, ISC, PEMS, MAW]
    reason: It is in the 06 and 07 series of UN R49. Select one of those.
  Off-cycle testing:
    names: [off-cycle, WNTE, OCE]
    reason: It is in the 06 and 07 series of UN R49. Select one of those.
  ELR smoke:
    names: [ELR, smoke, Bessel]
    reason: The Bessel filter is not held. The 05 series has the limit; give the result as e_smoke.
