title: The raw exhaust probe is called SP1
summary: The list of components now calls the probe SP1, as Figure 9 does, where it had SP.

changes:
  #: R49 Annex 4, A.2.1.3 | GTR 4 Annex 3, A.3.1.3
  - amend: sampling_probe
    text: The list of components calls the probe SP1.
    reason: The figure labels it SP1.
