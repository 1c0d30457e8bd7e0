title: A synthetic draft that weights the masses as read
changes:
  - {amend: run_mass, uncorrected: true}
