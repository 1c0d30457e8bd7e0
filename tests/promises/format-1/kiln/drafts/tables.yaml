title: A synthetic draft on tables and symbols
symbols:
  ware: {meaning: what is fired, options: [brick, tile, china, glass]}
  damper: {meaning: damper position, unit: "%", shape: series, marks: {s: -10}}
numbering:
  programme: {paragraph: "6", table: "2"}
changes:
  - amend: "table:1"
    rows:
      fine, single: [1300]
      fine, double:
  - amend: "table:2"
    rows: {dry: , burn: [1300, 20], soak: [900, 15]}
  - amend: air
    by: ware
    columns: ["rho [g/m^3]"]
    decimals: {}
    rows: {brick|tile: [1100], china|glass: [1000]}
