format: 1
title: A synthetic kiln's recorder
sheet: Unused for text
encoding: cp850
delimiter: ";"
decimal: comma
header_row: 2
ignore: m_air
channels:
  t: Zeit
  q: {column: Fluß, unit: kg/h}
  T: {position: 4}
  c_ash: {column: Asche, delay: 1 s}
  c_soot: Ruß
