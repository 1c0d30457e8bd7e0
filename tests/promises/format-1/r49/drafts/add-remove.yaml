title: A synthetic draft that adds and removes rules
symbols:
  m_NOx_gap: {meaning: NOx of the cold run beyond the hot one, unit: g}
  m_NOx_read: {meaning: NOx of the cold run as read, unit: g}
changes:
  - remove: humidity_factor_compression
  - add: {id: flat_humidity, defines: k_h_D, expr: "0.9 + H_a / 100[g/kg]"}
    before: humidity_factor_positive
  - add: {id: start_gap, defines: m_NOx_gap, expr: m_NOx_cold - m_NOx_hot}
  - add: {id: cold_as_read, defines: m_NOx_read, run: cold, uncorrected: true, expr: m_NOx}
  - add: {id: enough_work, require: "W_act > 0.07[kWh]", per: run}
