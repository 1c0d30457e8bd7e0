title: Efficiency of the non-methane cutter

symbols:
  c_methane_through: {meaning: "cutter check: methane through the cutter, as C1", unit: ppm, ratio: carbon, typical: 192}
  c_methane_bypass: {meaning: "cutter check: methane that bypasses the cutter, as C1", unit: ppm, ratio: carbon, typical: 200}
  c_ethane_through: {meaning: "cutter check: ethane through the cutter, as C1", unit: ppm, ratio: carbon, typical: 4}
  c_ethane_bypass: {meaning: "cutter check: ethane that bypasses the cutter, as C1", unit: ppm, ratio: carbon, typical: 200}

rules:
  #: R49 Annex 4, 9.3.8.1, eq. 75 | GTR 4, 9.3*
  - id: cutter_methane_efficiency
    title: Methane efficiency of the cutter
    defines: E_M
    expr: 1 - c_methane_through / c_methane_bypass
    evidence: derived

  #: R49 Annex 4, 9.3.8.2, eq. 76 | GTR 4, 9.3*
  - id: cutter_ethane_efficiency
    title: Ethane efficiency of the cutter
    defines: E_E
    expr: 1 - c_ethane_through / c_ethane_bypass
    evidence: derived
