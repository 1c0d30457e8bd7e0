format: 1
title: Synthetic lot of vehicles in service
version: r49/07
values:
  lot: in_service
  nonconforming: [0, 1, 0, 0, 0]  # in the order of testing; 1 is a vehicle that failed
