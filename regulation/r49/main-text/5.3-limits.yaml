title: The Euro VI limits
annex: ""  # the main text

rules:
  #: R49, 5.3, Table 1
  #: Reworded by Supplement 2 to the 06 series: see amendments/r49/06/5.3-particle-number-limit.yaml
  - id: euro_vi_limits
    title: Euro VI limits
    at: {paragraph: 5.3*, table: 1*}
    by: [cycle, ignition]
    columns: [
      "L_CO [mg/kWh]", "L_HC [mg/kWh]", "L_NMHC [mg/kWh]", "L_CH4 [mg/kWh]", "L_NOx [mg/kWh]",
      L_NH3, "L_PM [mg/kWh]", L_PN]
    decimals:
      L_CO: L_CO_places
      L_HC: L_HC_places
      L_NMHC: L_NMHC_places
      L_CH4: L_CH4_places
      L_NOx: L_NOx_places
      L_NH3: L_NH3_places
      L_PM: L_PM_places
    rows:
      WHSC, compression: [1500, 130, "-", "-", 400, 10, 10, 8.0e11]
      WHTC, compression: [4000, 160, "-", "-", 460, 10, 10, 6.0e11]
      WHTC, positive: [4000, "-", 160, 500, 460, 10, 10, "-"]
    seen_in: r49/06/s0
