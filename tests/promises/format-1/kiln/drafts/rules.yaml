title: A synthetic draft that adds, removes and rewrites rules
sets:
  face: {_: {of: the wall}, door: {of: the door}, roof: {of: the roof}}
symbols:
  k_wall: {meaning: wall factor}
changes:
  - {remove: [aged, as_new], reason: Ageing is fixed.}
  - add: {id: fixed_age, defines: k_age, value: 1.5}
  - add: {id: rough_volume, defines: V, method: rough, expr: d^3, evidence: recalled}
    before: gauged_volume
  - {amend: weighed_volume, method: by weight, title: Volume by weight, printed_as: V_w, note: Weigh it cold.}
  - {amend: area, for: {face: [_, roof]}, expr: "d_{face}^2 / 2"}
  - amend: carried
    takes: {"c_{dust}": ppm, q: kg/min}
    gives: ug
    empirical: true
    guards: [{check: q > 0, message: the flue stands still}]
  - {amend: lined_loss, defines: k_wall, when: {lining: [lined, bare]}, assumes: Any lining will do.}
  - {amend: ash_limit, require: e_ash <= L_ash, limit: L_ash, unrounded: m_ref}
  - {amend: gauging, text: The volume is gauged when the kiln is warm.}
  - {include: ../../rules/amendments/shared/tuning.yaml, without: [air]}
