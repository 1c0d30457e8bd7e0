title: Two steps of Annex 4A's NOx converter check are clarified
summary: >-
  The calibration step now says that the ozonator is off, and the last step that the analyser stays
  in NOx mode. No figure changes.

changes:
  #: R49/05 Annex 4A, Appendix 5, 1.7.2
  - amend: converter_calibration_step_4a
    text: >-
      The analyser is calibrated in its usual range, with a span gas at about 80 % of that range.
      With the ozonator off it is in NO mode, so that the gas bypasses the converter, and the
      reading is recorded.
    reason: The state of the ozonator is spelt out.

  #: R49/05 Annex 4A, Appendix 5, 1.7.8
  - amend: converter_last_step_4a
    text: The analyser stays in NOx mode with the ozonator off, and the oxygen or air is shut off.
    reason: The analyser is in NOx mode already.
