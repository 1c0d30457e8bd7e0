title: Tests of annex-15-dual-fuel-readings.yaml
tests:
  type_2_whsc_limits:
    examples:
      - {of: L_NMHC, given: {cycle: WHSC, dual_fuel: 2B, fuel: cng, type_2_whsc_limit: NMHC}, result: 0.130, source: "UN R49, para. 5.3, Table 1"}

  type_2_wnte_limits:
    examples:
      - {of: L_NOx, given: {cycle: WNTE, dual_fuel: 2B, fuel: cng, type_2_wnte_limit: none}, result: 0.600, source: "UN R49, 07 series, Annex 10, para. 5.2.2"}

  type_2_wnte_places:
    examples:
      - {of: L_NOx_places, given: {cycle: WNTE, dual_fuel: 2B, fuel: cng, type_2_wnte_limit: none}, result: 3, source: "UN R49, 07 series, Annex 10, para. 5.2.2"}

  type_2_u_of_the_gas:
    examples:
      - {given: {dual_fuel: 2B, fuel: cng, type_2_u_HC: gas}, result: 0.000565, source: "UN R49, 07 series, Annex 4, Table 5"}
      - {given: {dual_fuel: 2B, fuel: lpg, type_2_u_HC: gas}, result: 0.000510, source: "UN R49, 07 series, Annex 4, Table 5"}
