# x is the reference, and y what the instrument read.
format: 1
title: Synthetic linearity checks
version: r49/06/s8
calibrations:
  nox:
    file: analyser.csv
    values: {instrument: gas_analyzer, x_max: 1000}
  hygrometer:
    values:
      instrument: humidity
      x: [0, 2, 5, 8, 11, 14, 17, 20, 23, 26]
      y: [0.1, 2.1, 5.0, 8.2, 11.1, 13.9, 17.2, 20.1, 22.9, 26.2]
