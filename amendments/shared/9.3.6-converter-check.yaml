title: Two steps of the NOx converter check are clarified
summary: >-
  The calibration step now says that the ozonator is off, and the last step that the analyser stays
  in NOx mode. No figure changes.

changes:
  #: R49 Annex 4, 9.3.6.2 | GTR 4, 9.3.6.2
  - amend: converter_calibration_step
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      With the ozonator off it is in NO mode, so that the gas bypasses the converter, and the
      reading is recorded.
    reason: The state of the ozonator is spelt out.
    seen_in: [r49/06/s7, r49/07/s4]

  #: R49 Annex 4, 9.3.6.8 | GTR 4, 9.3.6.8
  - amend: converter_last_step
    text: The analyser stays in NOx mode with the ozonator off, and the oxygen or air is shut off.
    reason: The analyser is in NOx mode already.
    seen_in: [r49/06/s7, r49/07/s4]
