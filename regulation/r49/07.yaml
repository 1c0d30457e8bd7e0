# The text is that of the 06 series, from the version that amendments/r49/07/ names as its parent.
title: UN Regulation No. 49, 07 series (Euro VI)
line:
  id: r49/07
  name: UN R49/07
  in_words: R49, 07 series
  version_words: {s: Supplement}
  also_called:
    07 series: {}
    UN R49, 07 series: {}
    Regulation 49, 07 series: {}
    UN Regulation 49, 07 series: {}
    Euro VI: {}
    Euro VI {character}: {}
    Euro VI step {character}: {}
    Euro VI stage {character}: {}
  annex: Annex 4
  approval: 49R07
  register_until: 2024-01-05
  publisher: the United Nations
  binding: Only the text that the United Nations publishes is binding.

headings:  # in our own words
  Main text, 3: The application for approval
  A.9: Measured water
confirms_numbering: true
