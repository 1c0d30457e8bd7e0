title: Synthetic changes that two documents share
reason: Newer measurements.
changes:
  - {amend: bare_loss, value: 0.7}
  - {amend: air, rows: {any: [1.25]}}
