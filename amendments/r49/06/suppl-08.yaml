title: Supplement 8 to the 06 series of UN R49
id: r49/06/s8
parent: r49/06/s7
in_force: 2024-01-05
names: [ECE/TRANS/WP.29/2023/59, R49 Rev.6/Amend.9]
held: "yes"
reason: Restates the diluent's dry-to-wet factor and the specific emissions.
changes:
  - amend: diluent_water
    published:
    reason: The left side becomes k_w3, which eq. 21 needs (the scan is illegible there).
    correction: true
    evidence: inferred
  - restate: [dry_to_wet_diluent, specific_emission, weighted_emission, regeneration_multiplied, regeneration_added]
    reason: Restated; no numeric change is known.
