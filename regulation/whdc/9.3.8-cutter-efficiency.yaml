title: Efficiency of the non-methane cutter

symbols:
  c_methane_through: {meaning: "cutter check: methane through the cutter, as C1", unit: ppm, ratio: carbon, typical: 192}
  c_methane_bypass: {meaning: "cutter check: methane that bypasses the cutter, as C1", unit: ppm, ratio: carbon, typical: 200}
  c_ethane_through: {meaning: "cutter check: ethane through the cutter, as C1", unit: ppm, ratio: carbon, typical: 4}
  c_ethane_bypass: {meaning: "cutter check: ethane that bypasses the cutter, as C1", unit: ppm, ratio: carbon, typical: 200}

rules:
  - id: cutter_methane_efficiency
    title: Methane efficiency of the cutter
    defines: E_M
    expr: 1 - c_methane_through / c_methane_bypass
    evidence: derived
    physics:
      - {that: c_methane_through + E_M * c_methane_bypass == c_methane_bypass, because: what is not converted comes through}
    examples:
      - given: {c_methane_through: 190, c_methane_bypass: 200}
        result: 0.05
        source: regression value

  - id: cutter_ethane_efficiency
    title: Ethane efficiency of the cutter
    defines: E_E
    expr: 1 - c_ethane_through / c_ethane_bypass
    evidence: derived
    physics:
      - {that: c_ethane_through + E_E * c_ethane_bypass == c_ethane_bypass, because: what is not converted comes through}
    examples:
      - given: {c_ethane_through: 3, c_ethane_bypass: 200}
        result: 0.985
        source: regression value
