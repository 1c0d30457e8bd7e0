title: The particle number from partial-flow dilution is printed again
summary: >-
  The equation for the number of particles with a partial-flow system is printed again. No change to
  its result is known.
changes:
  - restate: particle_number_partial_flow
    reason: Restated; no numeric change is known.
