format: 1
title: A synthetic test cell
channels: {t: Time, n: Speed, M: Torque, q_mew: Exhaust, c_NOxw: NOx, c_COw: CO}
