title: Choices, sets and sampling

# Every `typical` value of the procedure belongs to one operating point, worked out from an atom
# balance: diesel CH1.86 at lambda 2 in air with 8 g/kg of water, diluted ten to one.

sets:
  # A member that is added here is a gas with an analyser, a mass, a result and a limit.
  # NMC is what the flame ionisation detector reads behind the non-methane cutter.
  species:
    NOx: {high: 6000, raw: 500, diluted: 46.5, diluent: 0.3}
    CO: {low: -200, high: 100000, raw: 100, diluted: 10.1, diluent: 1}
    HC: {ratio: carbon, raw: 54, diluted: 7.7, diluent: 3}
    NMHC: {ratio: carbon, raw: 42, diluted: 4.8, diluent: 1}
    CH4: {ratio: carbon, raw: 11, diluted: 2.7, diluent: 1.8}
    CO2: {unit: "%", low: -0.5, high: 20, raw: 7.421, diluted: 0.722, diluent: 0.04}
    O2: {low: -2000, high: 220000, raw: 108300, diluted: 196000, diluent: 206800}
    NMC: {ratio: carbon, raw: 12, diluted: 2.9, diluent: 1.9}
    NH3: {specific: ppm}
    PM: {}
    PN: {mass: "1", specific: 1/kWh}
  gas: {from: species, remove: [NMC, NH3, PM, PN], defaults: {ratio: amount}}
  reading:
    from: species
    remove: [NH3, PM, PN]
    defaults: {unit: ppm, ratio: amount, low: -50, high: 50000, raw: 10, diluted: 1.2, diluent: 0.3}
  pollutant: {from: species, remove: [NMC, NH3], defaults: {mass: g, specific: g/kWh}}
  limited: {from: species, remove: [CO2, O2, NMC], defaults: {specific: g/kWh}}

symbols:
  cycle: {meaning: the test cycle, options: [WHTC, WHSC], typical: WHTC}
  ignition:
    meaning: the kind of ignition
    options: [compression, positive]
    options_in_words: {compression: compression ignition, positive: positive ignition}
    typical: compression
  fuel:
    meaning: the test fuel
    options: [diesel, ed95, cng, propane, butane, lpg, petrol, e85]
    typical: diesel
  t: {meaning: time of each sample, unit: s, shape: time, measured: true, typical: [1, 2, 3, 4, 5, 6]}
  f: {meaning: sampling rate, unit: Hz, shape: single, measured: true, plausible: [0.1, 1000], typical: 1}
  n: {meaning: engine speed, unit: 1/min, sampled: true, plausible: [-100, 8000], typical: [600, 900, 1400, 1650, 1200, 700]}
  M: {meaning: engine torque, unit: N m, sampled: true, plausible: [-3000, 8000], typical: [0, 400, 1150, 800, -130, 90]}
  "c_{reading}d":
    also_printed: c_gas
    meaning: "{reading} in the raw exhaust, dry"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    sampled: true
    plausible: ["{reading.low}", "{reading.high}"]
    typical: "{reading.raw}"
  "c_{reading}w":
    also_printed: c_gas
    meaning: "{reading} in the raw exhaust, wet"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    sampled: true
    measured: true
    plausible: ["{reading.low}", "{reading.high}"]
  "c_{reading}e":
    meaning: "{reading} in the diluted exhaust, wet"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    measured: true
    plausible: ["{reading.low}", "{reading.high}"]
    typical: "{reading.diluted}"
  "c_{reading}ed":
    meaning: "{reading} in the diluted exhaust, dry"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    plausible: ["{reading.low}", "{reading.high}"]
  "c_{reading}b":
    meaning: "{reading} in the diluent, wet"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    measured: true
    plausible: ["{reading.low}", "{reading.high}"]
    typical: "{reading.diluent}"
  "c_{reading}bd":
    meaning: "{reading} in the diluent, dry"
    unit: "{reading.unit}"
    ratio: "{reading.ratio}"
    plausible: ["{reading.low}", "{reading.high}"]
  "m_{pollutant}": {meaning: "{pollutant} emitted in a run", unit: "{pollutant.mass}"}
  "e_{pollutant}": {meaning: "specific emission of {pollutant}", unit: "{pollutant.specific}"}

rules:
  #: regcalc's own step, for R49 Annex 4, 7.6.6 | GTR 4, 7.6*
  - id: sampling_rate
    title: Sampling rate
    nature: internal
    serves: storage_rate
    defines: f
    expr: (count(t) - 1) / (last(t) - first(t))
    guards:
      - check: max(abs(diff(t) - mean(diff(t)))) < 0.01 * mean(diff(t))
        message: the samples must be evenly spaced in time
        nature: internal
    given_within: 0.1 %
    evidence: derived
    inverts: sample_times

  #: regcalc's own step, for R49 Annex 4, 7.6.6 | GTR 4, 7.6*
  - id: sample_times
    title: Times of the samples, from the sampling rate
    nature: internal
    serves: storage_rate
    defines: t
    expr: steps(0, (count(n) - 1) / f, 1 / f)
    evidence: derived
