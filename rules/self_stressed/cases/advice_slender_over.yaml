title:
  en: "Slender beam just over the advised limits"
  ru: "Гибкая балка чуть выше рекомендуемых пределов"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 315 kN*m
  h: 902 mm
  beam_type: slender
  psi_f': 0.702
  psi_f: 0.502
  delta_f': 0.06
  delta_f: 0.0802
  delta_sp: 0.12
  delta_sp': 0.93
# Read off the limits that the clauses state.
expect:
  loading: medium
  h_min: 700 mm
  h_max: 900 mm
  depth_as_advised: false
  top_flange_as_advised: false
  bottom_flange_as_advised: false
  flange_positions_as_advised: false
  steel_positions_as_advised: false
tolerance: 0.01%
