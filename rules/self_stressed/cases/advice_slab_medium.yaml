title:
  en: "Slab under medium loading"
  ru: "Плита при среднем нагружении"
calculation: self_stressed.proportions
given:
  member_type: slab
  l: 12.6 m
  Q: 100 kN
  M: 200 kN*m
  h: 567 mm
  delta_sp: 0.12
  delta_sp': 0.88
# Read off the limits that the clauses state.
expect:
  loading: medium
  h_min: 504 mm
  h_max: 630 mm
  depth_as_advised: true
  top_flange_as_advised: null
  bottom_flange_as_advised: null
  flange_positions_as_advised: null
  steel_positions_as_advised: true
tolerance: 0.01%
