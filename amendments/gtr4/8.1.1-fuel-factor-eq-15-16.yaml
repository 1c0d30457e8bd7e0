title: The dry-to-wet factors name the right fuel factor
summary: >-
  The two equations for raw exhaust from air and fuel flow now take k_f,w. They had printed k_f,
  which the text never defines.

changes:
  - amend: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    published:
    reason: The undefined k_f becomes k_f_w.
    correction: true
