title: A synthetic draft that adds a pollutant, for which each set is written out whole
sets:
  gas: [NOx, CO, HC, NMHC, CH4, CO2, O2, N2O]
  reading:
    NOx: {unit: ppm, low: -50, high: 6000, raw: 500, diluted: 46.5, diluent: 0.3}
    CO: {unit: ppm, low: -200, high: 100000, raw: 100, diluted: 10.1, diluent: 1}
    HC: {unit: ppm, low: -50, high: 50000, raw: 54, diluted: 7.7, diluent: 3}
    NMHC: {unit: ppm, low: -50, high: 50000, raw: 42, diluted: 4.8, diluent: 1}
    CH4: {unit: ppm, low: -50, high: 50000, raw: 11, diluted: 2.7, diluent: 1.8}
    CO2: {unit: "%", low: -0.5, high: 20, raw: 7.421, diluted: 0.722, diluent: 0.04}
    O2: {unit: ppm, low: -2000, high: 220000, raw: 108300, diluted: 196000, diluent: 206800}
    NMC: {unit: ppm, low: -50, high: 50000, raw: 12, diluted: 2.9, diluent: 1.9}
    N2O: {unit: ppm, low: -5, high: 500, raw: 10, diluted: 1, diluent: 0.3}
  pollutant:
    NOx: {mass: g, specific: g/kWh}
    CO: {mass: g, specific: g/kWh}
    HC: {mass: g, specific: g/kWh}
    NMHC: {mass: g, specific: g/kWh}
    CH4: {mass: g, specific: g/kWh}
    CO2: {mass: g, specific: g/kWh}
    O2: {mass: g, specific: g/kWh}
    PM: {mass: g, specific: g/kWh}
    PN: {mass: "1", specific: 1/kWh}
    N2O: {mass: g, specific: g/kWh}
changes:
  - {amend: humidity_on_others, for: {gas: [CO, HC, NMHC, CH4, CO2, O2, N2O]}}
  - add: {id: raw_u_nitrous, defines: u_N2O, value: 0.001518}
