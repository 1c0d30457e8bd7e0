title: A synthetic draft that corrects the torque, and only wet readings for drift
symbols:
  M_cor: {meaning: torque with the bearing loss, unit: N m}
changes:
  - add: {id: bearing_loss, defines: M_cor, expr: "M + 12[N m]"}
  - {amend: bearing_loss, corrects: M, if_given: M}
  - amend: drift_correction
    for: {basis: [w]}
    corrects: c_{reading}{basis}
    expr: c_{reading}{basis} - c_post_z_{reading}
