title: The FID fuel of Annex 4A may have nitrogen as its balance
summary: >-
  For the ESC and the ETC, the fuel of the flame ionisation detector may be hydrogen in nitrogen, as
  well as hydrogen in helium, because helium is scarce.

changes:
  #: R49/05 Annex 4A, Appendix 5, 1.2.1
  - amend: fid_fuel_4a
    require: >-
      39 <= c_FID_H2 <= 41 and c_FID_HC <= 1 and c_FID_CO2 <= 400
      and (FID_balance is helium or FID_balance is nitrogen)
    reason: Helium is scarce, so nitrogen is allowed as the balance.
