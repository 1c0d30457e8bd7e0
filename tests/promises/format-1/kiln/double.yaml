format: 1
title: A synthetic double firing
version: kiln/01@2021-02-01
use: [weighed_volume]
values:
  firing: double
  ware: brick
  z_ash: 4 ppm
  q_leak: 360 kg/h
  d: 200 cm
  d_door: 0.5
  h: 3
  m_air: 15
  age:
  x: [1, 2, 4]
  y: [1.5, 2.5, 4.8]
tables:
  dampers: {file: dampers.txt, delimiter: space}
runs:
  early:
    file: early.csv
    include: cell.yaml
    window: [1 s, 4 s]
    fill_gaps: 2 s
  late:
    file: late.xlsx
    sheet: Second try
    header_row: 3
    ignore: [c_soot]
    channels:
      t: Clock
      T: {position: 3, unit: K}
      c_soot: {file: soot.csv, column: Smoke, time: Stamp}
    values: {z_ash: 10}
calibrations:
  probe: {file: probe.csv, encoding: cp850, delimiter: "|", decimal: comma, channels: {x: Maß, y: Anzeige}}
  gauge: {values: {x: [1, 2, 3], y: [1, 2.4, 3.6]}}
