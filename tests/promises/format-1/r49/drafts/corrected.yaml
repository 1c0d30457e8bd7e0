title: A synthetic draft in which nothing is left uncorrected
changes:
  - {amend: uncorrected_emission, uncorrected: false}
