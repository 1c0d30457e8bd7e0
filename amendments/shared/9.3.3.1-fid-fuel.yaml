title: The FID fuel may have nitrogen as its balance
summary: >-
  The fuel of the flame ionisation detector may be hydrogen in nitrogen, as well as hydrogen in
  helium, because helium is scarce.

changes:
  #: R49 Annex 4, 9.3.3.1 | GTR 4, 9.3.3.1
  - amend: fid_fuel
    require: >-
      39 <= c_FID_H2 <= 41 and c_FID_HC <= c_pure_HC_max and c_FID_CO2 <= c_pure_CO2_max
      and (FID_balance is helium or FID_balance is nitrogen)
    note: >-
      The entry that allows nitrogen has the purity for raw measurement. It is not taken to relax
      that for diluted measurement.
    reason: Helium is scarce, so nitrogen is allowed as the balance.
    seen_in: [r49/06/s7, r49/07/s4]
