title: The raw exhaust probe is called SP1
summary: The list of components now calls the probe SP1, as Figure 9 does, where it had SP.

changes:
  - amend: sampling_probe
    text: The list of components calls the probe SP1.
    reason: The figure labels it SP1.
