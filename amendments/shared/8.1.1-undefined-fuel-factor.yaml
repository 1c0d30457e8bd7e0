title: The first wording of the dry-to-wet factor, in the 06 series and GTR 4
changes:
  #: R49 Annex 4, 8.1.1, eq. 13 | GTR 4, 8.1.1, eq. 15
  - amend: dry_to_wet_fuel_flow
    printed_as: k_w_a
    published:
      why: The text prints k_f, which it never defines; k_f_w is the evident reading.
      expr: >-
        (1 - (1.2442[l/g] * H_a + 111.19[l/(kg %)] * w_ALF * q_mf / q_mad)
        / (773.4[l/kg] + 1.2442[l/g] * H_a + q_mf / q_mad * k_f * 1000)) * 1.008
  #: R49 Annex 4, 8.1.1, eq. 14 | GTR 4, 8.1.1, eq. 16
  - amend: dry_to_wet_cooler
    printed_as: k_w_a
    published:
      why: The text prints k_f, which it never defines; k_f_w is the evident reading.
      expr: >-
        (1 - (1.2442[l/g] * H_a + 111.19[l/(kg %)] * w_ALF * q_mf / q_mad)
        / (773.4[l/kg] + 1.2442[l/g] * H_a + q_mf / q_mad * k_f * 1000)) / (1 - p_r / p_b)
