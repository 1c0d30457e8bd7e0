format: 1
title: A synthetic draft on where operands come from
parent: kiln/01/s1
changes:
  - {amend: of_reference, run: late, uncorrected: true}
  - {amend: as_read, uncorrected: false}
  - {amend: leak, corrects: q, if_given: q_leak}
  - {amend: swirling, start: 1}
  - {amend: hot_enough, require: "T_mean > 1060[K]", per: run}
