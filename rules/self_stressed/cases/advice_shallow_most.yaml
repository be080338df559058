title:
  en: "Shallow beam at the upper advised limits"
  ru: "Низкая балка на верхних рекомендуемых пределах"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 316 kN*m
  h: 700 mm
  beam_type: shallow
  psi_f': 0.8
  psi_f: 0.6
  delta_f': 0.06
  delta_f: 0.08
  delta_sp: 0.15
  delta_sp': 0.95
# Read off the limits that the clauses state.
verdict: pass
expect:
  loading: light
  h_min: 572.727 mm
  h_max: 700 mm
  depth_as_advised: true
  top_flange_as_advised: true
  bottom_flange_as_advised: true
  flange_positions_as_advised: true
  steel_positions_as_advised: true
tolerance: 0.01%
