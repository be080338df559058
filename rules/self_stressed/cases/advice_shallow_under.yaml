title:
  en: "Shallow beam just under the advised limits"
  ru: "Низкая балка чуть ниже рекомендуемых пределов"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 316 kN*m
  h: 570.727 mm
  beam_type: shallow
  psi_f': 0.698
  psi_f: 0.498
  delta_f': 0.04
  delta_f: 0.0498
  delta_sp: 0.12
  delta_sp': 0.96
# Read off the limits that the clauses state.
expect:
  loading: light
  h_min: 572.727 mm
  h_max: 700 mm
  depth_as_advised: false
  top_flange_as_advised: false
  bottom_flange_as_advised: false
  flange_positions_as_advised: false
  steel_positions_as_advised: false
tolerance: 0.01%
