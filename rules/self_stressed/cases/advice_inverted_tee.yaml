title:
  en: "Tee without a top flange"
  ru: "Тавр без верхней полки"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 200 kN*m
  h: 800 mm
  beam_type: any
  psi_f: 0.4
  delta_f: 0.06
  delta_sp: 0.12
  delta_sp': 0.9
# Read off the limits that the clauses state.
expect:
  loading: medium
  h_min: 700 mm
  h_max: 900 mm
  depth_as_advised: true
  top_flange_as_advised: false
  bottom_flange_as_advised: true
  flange_positions_as_advised: true
  steel_positions_as_advised: true
tolerance: 0.01%
