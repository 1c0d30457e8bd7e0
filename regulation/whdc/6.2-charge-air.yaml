title: Cooling of the charge air

symbols:
  T_charge: {meaning: temperature of the cooled charge air at rated speed and full load, unit: K, plausible: [273, 400], typical: 321}
  T_charge_max: {meaning: greatest temperature of the charge air that the manufacturer specifies, unit: K, plausible: [273, 400], typical: 323}
  T_charge_coolant: {meaning: temperature of the medium that cools the charge air, unit: K, plausible: [260, 380], typical: 298}

rules:
  #: R49 Annex 4, 6.2 | GTR 4, 6.2*
  - id: charge_air
    title: The charge air is as warm as the manufacturer allows
    require: abs(T_charge - T_charge_max) <= 5 and T_charge_coolant >= 293
    when: {cycle: [WHTC, WHSC]}
    seen_in: r49/07/s4
