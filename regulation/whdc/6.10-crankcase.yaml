title: Crankcase gases

rules:
  #: R49 Annex 4, 6.10 | GTR 4, 6.10*
  - id: crankcase_provision
    title: Crankcase gases
    text: >-
      Crankcase gases do not go straight to the air. An engine with a charger, pump or blower may vent
      them, if every test adds them to the exhaust emissions, by a pipe or by calculation. regcalc adds
      nothing: give masses that include them.
    seen_in: r49/07/s4
