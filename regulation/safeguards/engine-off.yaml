title: Samples in which the engine is off
# The text does not say what its quotients are while nothing flows. These fallbacks let a sample
# without flow carry no mass.

safeguards:
  - protects: [dry_to_wet_fuel_flow, dry_to_wet_cooler]
    fallback:
      where: q_mad <= 0.0005[kg/s]
      value: 1
      message: no air flows, as when the engine is off, and the factor is taken as 1

  - protects: flow_tracer
    fallback:
      where: 60[s/min] * (c_mix - c_tracer_b) * 5[kg/s] <= q_vt * rho_e
      value: 0[kg/s]
      message: next to no tracer arrives, as when the engine is off, and no flow is counted

  - protects: flow_air_and_lambda
    fallback:
      where: lambda <= 0.1
      value: q_maw
      message: the sensor reads no mixture, as when the engine is off, and the exhaust is taken as air

  - protects: excess_air
    fallback:
      where: c_CO2d <= 0.02[%]
      value: 1000000
      message: there is less CO2 than in air, so nothing burns, and the exhaust is taken as air

  - protects: flow_carbon_balance
    fallback:
      where: k_c <= 0.01
      value: 0[kg/s]
      message: the exhaust holds no carbon, as when the engine is off, and no flow is counted

  - protects: exhaust_molar_mass
    fallback:
      where: q_maw <= 0.0005[kg/s]
      value: M_a
      message: no air flows, as when the engine is off, and the exhaust is taken as air

  - protects: exhaust_density
    fallback:
      where: q_mad <= 0.0005[kg/s]
      value: 1.293[kg/m^3]
      message: no air flows, as when the engine is off, and the exhaust is taken as air

  - protects: dilution_ratio
    fallback:
      where: q_mdew - q_mdw <= 0[kg/s]
      value: 1
      message: no exhaust is sampled, as when the engine is off, and the ratio is taken as 1

  - protects: dilution_ratio_with_counter
    fallback:
      where: q_mdew - q_mdw <= 0[kg/s]
      value: 1
      message: no exhaust is sampled, as when the engine is off, and the ratio is taken as 1

  - protects: dilution_ratio_from_sample
    fallback:
      where: q_mp <= 0[kg/s]
      value: 1
      message: no exhaust is sampled, as when the engine is off, and the ratio is taken as 1

  - protects: fuel_by_carbon
    fallback: {where: k_c <= 0.01, value: "0[kg/s]", message: "the exhaust holds no carbon, so no fuel flows"}
