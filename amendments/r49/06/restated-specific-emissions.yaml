title: The specific emissions are printed again
summary: >-
  Equations 21, 69 and 70, and how the regeneration factors apply, are printed again. No change to
  their results is known.

changes:
  - restate: [dry_to_wet_diluent, specific_emission, weighted_emission, regeneration_multiplied, regeneration_added]
    reason: Restated; no numeric change is known.
