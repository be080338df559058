title:
  en: "Beam at the lower advised limits"
  ru: "Балка на нижних рекомендуемых пределах"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 157.5 kN*m
  h: 700 mm
  beam_type: any
  psi_f': 0.4
  psi_f: 0.3
  delta_f': 0.04
  delta_f: 0.05
  delta_sp: 0.1
  delta_sp': 0.961
# Read off the limits that the clauses state.
expect:
  loading: medium
  h_min: 700 mm
  h_max: 900 mm
  depth_as_advised: true
  top_flange_as_advised: true
  bottom_flange_as_advised: true
  flange_positions_as_advised: true
  steel_positions_as_advised: true
tolerance: 0.01%
