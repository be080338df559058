title:
  en: "Beam just over the advised limits"
  ru: "Балка чуть выше рекомендуемых пределов"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 157.5 kN*m
  h: 902 mm
  beam_type: any
  psi_f': 0.802
  psi_f: 0.602
  delta_f': 0.0602
  delta_f: 0.08
  delta_sp: 0.151
  delta_sp': 0.97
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
