format: 1
title: The synthetic original
id: kiln/01/s0
in_force: 2020-01-01
date_recalled: true
held: "yes"
