title:
  en: "Prisms in a cold room, stripped weak"
  ru: "Призмы в холодном помещении, распалубленные при малой прочности"
calculation: self_stressed.specimen_conditions
given:
  b: 10 cm
  h: 10 cm
  l: 30 cm
  mu_k: 0.9 %
  t_air: 17.9 degC
  R_strip: 7.9 MPa
  t_strip: 1 day
  kept_wet: false
# Read off the limits that the clauses state.
expect:
  standard_prism: false
  standard_restraint: false
  standard_room: false
  stripped_in_time: false
  stored_wet: false
tolerance: 0.01%
