title: The viscosity and two bounds of the converter check are printed again
summary: >-
  The equation for the viscosity of the gas, and two bounds of the NOx converter check, are printed
  again unchanged.
changes:
  - restate: [viscosity, converter_span_gas, converter_return]
    reason: Restated unchanged.
