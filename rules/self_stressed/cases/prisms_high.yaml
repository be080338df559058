title:
  en: "Prisms at the upper limits"
  ru: "Призмы на верхних пределах"
calculation: self_stressed.specimen_conditions
given:
  b: 10 cm
  h: 10 cm
  l: 40 cm
  mu_k: 1 %
  t_air: 22 degC
  R_strip: 15 MPa
  t_strip: 1 day
  kept_wet: true
# Read off the limits that the clauses state.
expect:
  standard_prism: true
  standard_restraint: true
  standard_room: true
  stripped_in_time: true
  stored_wet: true
tolerance: 0.01%
