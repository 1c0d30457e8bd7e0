title: Tests of 7.5-to-7.7-test-sequence.yaml
tests:
  dilution_run_up:
    examples:
      - {given: {cycle: WHTC, t_diluent_on: 10}, result: 1, source: at the bound}
      - {given: {cycle: WHTC, t_diluent_on: 9.9}, result: 0, source: beyond the bound}

  cold_start:
    examples:
      - {given: {cycle: WHTC, T_oil_cold: 293, T_coolant_cold: 30 degC, T_aftertreatment_cold: 298}, result: 1, source: at the bounds}
      - {given: {cycle: WHTC, T_oil_cold: 293, T_coolant_cold: 303, T_aftertreatment_cold: 303.2}, result: 0, source: beyond a bound}

  hot_soak:
    examples:
      - {given: {cycle: WHTC, t_soak: 11}, result: 1, source: at the bound}
      - {given: {cycle: WHTC, t_soak: 11.1}, result: 0, source: beyond the bound}

  whsc_preconditioning:
    examples:
      - {given: {cycle: WHSC, t_mode_9: 10}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, t_mode_9: 9.9}, result: 0, source: beyond the bound}

  whsc_engine_start:
    examples:
      - {given: {cycle: WHSC, t_engine_off: 6}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, t_engine_off: 6.1}, result: 0, source: beyond the bound}

  whsc_cycle_start:
    examples:
      - {given: {cycle: WHSC, t_idle_before: 60 s}, result: 1, source: at the bound}
      - {given: {cycle: WHSC, t_idle_before: 61 s}, result: 0, source: beyond the bound}

  set_point_rate:
    examples:
      - {given: {cycle: WHTC, f_set: 5}, result: 1, source: at the bound}
      - {given: {cycle: WHTC, f_set: 4}, result: 0, source: beyond the bound}

  storage_rate:
    examples:
      - {given: {cycle: WHTC, f: 1}, result: 1, source: at the bound}
      - {given: {cycle: WHTC, f: 0.9}, result: 0, source: beyond the bound}

  raw_storage_rate:
    examples:
      - {given: {cycle: WHTC, f: 2}, result: 1, source: at the bound}
      - {given: {cycle: WHTC, f: 1.9}, result: 0, source: beyond the bound}

  diluted_storage_rate:
    examples:
      - {of: diluted_storage_rate_NOx, given: {cycle: WHTC, f: 2, c_NOxe: [40, 42]}, result: 1, source: at the bound}
      - {of: diluted_storage_rate_NOx, given: {cycle: WHTC, f: 1, c_NOxe: [40, 42]}, result: 0, source: beyond the bound}
      - {of: diluted_storage_rate_NOx, given: {cycle: WHTC, f: 1, c_NOxe: 41}, result: 1, source: a mean}
