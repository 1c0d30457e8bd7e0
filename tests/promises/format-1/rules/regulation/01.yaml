format: 1
title: Synthetic kilns, 01 series
line: {id: kiln/01, name: Kilns 01, annex: Annex 2, approval: 9K01, register_until: 2022-01-01}
include: common.yaml
numbering:
  carried: {paragraph: "8.10", eq: "1"}
  weighted: {paragraph: 8.2*, eq: 2*}
  gauged_volume: {annex: Annex 7, paragraph: "3", eq: "3"}
  limits: {paragraph: "5", table: "1"}
