title:
  en: "Beam just under the advised limits"
  ru: "Балка чуть ниже рекомендуемых пределов"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 157.5 kN*m
  h: 698 mm
  beam_type: any
  psi_f': 0.398
  psi_f: 0.298
  delta_f': 0.0398
  delta_f: 0.05
  delta_sp: 0.099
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
