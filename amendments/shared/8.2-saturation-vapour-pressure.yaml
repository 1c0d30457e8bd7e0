title: A source is named for the saturation vapour pressure
summary: >-
  Where the humidity of the intake air is derived for the NOx correction, the saturation vapour
  pressure should come from equation D.15 of ISO 8178-4:2020.

changes:
  #: R49 Annex 4, 8.2 | GTR 4, 8.2
  - amend: humidity_provision
    text: >-
      NOx is corrected for the humidity of the intake air. That humidity may come from relative
      humidity, dew point, vapour pressure or wet and dry bulb, by generally accepted equations.
      The saturation vapour pressure should come from equation D.15 of ISO 8178-4:2020.
    reason: A source is named for the saturation vapour pressure.
    seen_in: [r49/06/s7, r49/07/s4]
