title:
  en: "Deep beam at the upper advised limits"
  ru: "Высокая балка на верхних рекомендуемых пределах"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 157 kN*m
  h: 1260 mm
  beam_type: deep
  psi_f': 0.5
  psi_f: 0.4
  delta_f': 0.06
  delta_f: 0.08
  delta_sp: 0.15
  delta_sp': 0.95
# Read off the limits that the clauses state.
expect:
  loading: heavy
  h_min: 1050 mm
  h_max: 1260 mm
  depth_as_advised: true
  top_flange_as_advised: true
  bottom_flange_as_advised: true
  flange_positions_as_advised: true
  steel_positions_as_advised: true
tolerance: 0.01%
