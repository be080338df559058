title:
  en: "Prisms stripped within a day"
  ru: "Призмы, распалубленные ранее суток"
calculation: self_stressed.specimen_conditions
given:
  b: 10 cm
  h: 7 cm
  l: 40 cm
  mu_k: 1 %
  t_air: 18 degC
  R_strip: 8 MPa
  t_strip: 0.99 day
  kept_wet: true
# Read off the limits that the clauses state.
expect:
  standard_prism: false
  standard_restraint: true
  standard_room: true
  stripped_in_time: false
  stored_wet: true
tolerance: 0.01%
