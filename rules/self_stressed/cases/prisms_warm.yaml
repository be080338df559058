title:
  en: "Prisms in a warm room, stripped late"
  ru: "Призмы в тёплом помещении, распалубленные поздно"
calculation: self_stressed.specimen_conditions
given:
  b: 15 cm
  h: 10 cm
  l: 40 cm
  mu_k: 1.1 %
  t_air: 22.1 degC
  R_strip: 15.1 MPa
  t_strip: 1.1 day
  kept_wet: true
# Read off the limits that the clauses state.
expect:
  standard_prism: false
  standard_restraint: false
  standard_room: false
  stripped_in_time: false
  stored_wet: true
tolerance: 0.01%
