title: Gas masses from raw exhaust

symbols:
  "c_{gas}h": {meaning: "{gas} in the raw exhaust, wet and corrected for humidity", unit: ppm, ratio: "{gas.ratio}", also_printed: c_gas}
  "u_{gas}": {meaning: "tabulated density ratio of {gas} to raw exhaust", unit: g/(kg ppm), shape: single, plausible: [0.0004, 0.0018]}
  "u_{gas}_exact":
    also_printed: u_gas_i
    meaning: instantaneous density ratio of {gas} to raw exhaust
    unit: g/(kg ppm)
    plausible: [0.0004, 0.0018]
    methods_agree: 0.1 %
  "rho_{gas}": {meaning: "density of {gas}", unit: kg/m^3, plausible: [0.5, 2.2]}
  rho_e: {meaning: density of the raw exhaust, unit: kg/m^3, plausible: [1.2, 1.35], methods_agree: 0.6 %}
  rho_e_tab: {also_printed: rho_e, meaning: tabulated density of the raw exhaust, unit: kg/m^3}
  M_e: {meaning: molar mass of the wet exhaust, unit: g/mol, plausible: [26, 31]}
  "q_m{gas}": {meaning: "mass flow of {gas}", unit: g/h}

rules:
  #: regcalc's own step, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
  - id: corrected_concentration
    title: Wet concentration in the raw exhaust, with NOx corrected for humidity
    nature: internal
    serves: raw_mass_tabulated
    defines: c_{gas}h
    expr: k_{gas} * c_{gas}w
    takes: {"c_{gas}w": ppm}
    evidence: derived

  #: R49 Annex 4, 8.4.2.3, eq. 36 | GTR 4, 8.4.2.3, eq. 38
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/8.4.2-raw-gas-mass-eq-36-37.yaml
  - id: raw_mass_tabulated
    title: Gas mass, with tabulated u
    defines: m_{gas}
    method: raw, tabulated u
    expr: u_{gas} * sum(c_{gas}h * q_mew * 1 / f)
    evidence: inferred

  #: R49 Annex 4, 8.4.2.4, eq. 37 | GTR 4, 8.4.2.4, eq. 39
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  #: Reworded by Supplement 7 to the 06 series; the 07 series; a proposal for a corrigendum to
  #:   Amendment 3 to GTR 4; Amendment 4 to GTR 4: see
  #:   amendments/shared/8.4.2-raw-gas-mass-eq-36-37.yaml
  - id: raw_mass_exact
    title: Gas mass, with exact u
    defines: m_{gas}
    method: raw, exact u
    expr: sum(u_{gas}_exact * c_{gas}h * q_mew * 1 / f)
    evidence: inferred

  #: R49 Annex 4, 8.4.2.3, Table 5 | GTR 4, 8.4.2.3
  #: Amended by the base text of UN R49/05: see regulation/r49/05.yaml
  #: Reworded by Supplement 2 to the 07 series: see amendments/r49/07/hydrogen.yaml
  - id: raw_u_values
    title: Raw exhaust u values and density
    by: fuel
    columns: [rho_e_tab, u_NOx, u_CO, u_HC, u_NMHC, u_CO2, u_O2, u_CH4]
    rows:
      diesel: [1.2943, 0.001586, 0.000966, 0.000482, 0.000482, 0.001517, 0.001103, 0.000553]
      ed95: [1.2768, 0.001609, 0.000980, 0.000780, 0.000780, 0.001539, 0.001119, 0.000561]
      cng: [1.2661, 0.001621, 0.000987, 0.000565, 0.000528, 0.001551, 0.001128, 0.000565]
      propane: [1.2805, 0.001603, 0.000976, 0.000512, 0.000512, 0.001533, 0.001115, 0.000559]
      butane: [1.2832, 0.001600, 0.000974, 0.000505, 0.000505, 0.001530, 0.001113, 0.000558]
      lpg: [1.2811, 0.001602, 0.000976, 0.000510, 0.000510, 0.001533, 0.001115, 0.000559]
      petrol: [1.2931, 0.001587, 0.000966, 0.000499, 0.000499, 0.001518, 0.001104, 0.000553]
      e85: [1.2797, 0.001604, 0.000977, 0.000730, 0.000730, 0.001534, 0.001116, 0.000559]
    note: The text has one HC column. For cng it is for NMHC, and total HC takes the CH4 value.
    seen_in: r49/07/s4

  #: R49 Annex 4, 8.4.2.4, eq. 38 | GTR 4, 8.4.2.4, eq. 40*
  - id: exact_u_molar
    title: Exact u, from molar masses
    defines: u_{gas}_exact
    method: molar masses
    expr: M_{gas} / (M_e * 1000)
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.4.2.4, eq. 39 | GTR 4, 8.4.2.4, eq. 41*
  - id: exact_u_density
    title: Exact u, from densities
    defines: u_{gas}_exact
    method: densities
    expr: rho_{gas} / (rho_e * 1000)
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.4.2.4, eq. 40 | GTR 4, 8.4.2.4, eq. 42*
  - id: gas_density
    title: Density of a gas
    defines: rho_{gas}
    expr: M_{gas} / 22.414[l/mol]
    seen_in: [r49/07/s3, r49/07/s4]

  #: R49 Annex 4, 8.4.2.4, eq. 41 | GTR 4, 8.4.2.4, eq. 43*
  - id: exhaust_molar_mass
    title: Molar mass of the exhaust
    defines: M_e
    expr: >-
      (1 + q_mf / q_maw) / (q_mf / q_maw * (alpha / 4 + epsilon / 2 + delta / 2) / M_fuel
      + (H_a * 1e-3 / (2 * 1.00794[g/mol] + 15.9994[g/mol]) + 1 / M_a) / (1 + H_a * 1e-3))
    evidence: recalled

  #: R49 Annex 4, 8.4.2.4, eq. 42 | GTR 4, 8.4.2.4, eq. 44*
  - id: exhaust_density
    title: Density of the exhaust
    defines: rho_e
    method: air and fuel flow
    expr: >-
      (1000 + H_a + 1000 * q_mf / q_mad)
      / (773.4[l/kg] + 1.2434[l/g] * H_a + k_f_w * 1000 * q_mf / q_mad)
    evidence: recalled

  #: regcalc's own step, for R49 Annex 4, 8.4.2.4 | GTR 4, 8.4.2.4
  - id: exhaust_density_tabulated
    title: Density of the exhaust, as tabulated
    nature: internal
    serves: exhaust_density
    defines: rho_e
    method: tabulated
    expr: rho_e_tab
    evidence: derived

  #: regcalc's own step, for R49 Annex 4, 8.4.2.3 | GTR 4, 8.4.2.3
  - id: raw_mass_flow
    title: Mass flow of a gas
    nature: internal
    serves: raw_mass_tabulated
    defines: q_m{gas}
    method: raw
    expr: u_{gas} * c_{gas}h * q_mew * 3600[s/h]
    evidence: inferred
