format: 1
title: Synthetic kilns, 02 series
line: {id: kiln/02, name: Kilns 02}
changes:
  - {amend: of_reference, run: late}
  - {include: ../amendments/shared/tuning.yaml, without: bare_loss, evidence: printed}
