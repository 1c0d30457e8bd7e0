title: Corrections of the subsonic venturi and the exact u value

changes:
  - include: 8.4.2-raw-gas-mass-eq-36-37.yaml
  - include: 8.5.1.4-ssv-flow-eq-54.yaml
  - include: 8.5.2.3.1-exact-u-eq-57.yaml
  - include: 8.6.1-drift-correction-reference.yaml
  - include: 9.5.4.1-ssv-calibration-eq-89-90.yaml
  - include: appendix-2-probe-label.yaml
