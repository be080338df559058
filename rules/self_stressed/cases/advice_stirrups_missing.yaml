title:
  en: "Largest flanges without prestressed stirrups"
  ru: "Наибольшие полки без напряжённых хомутов"
calculation: self_stressed.proportions
given:
  member_type: beam
  l: 12.6 m
  Q: 100 kN
  M: 157.5 kN*m
  h: 900 mm
  beam_type: any
  psi_f': 0.8
  psi_f: 0.6
  delta_f': 0.06
  delta_f: 0.08
  delta_sp: 0.15
  delta_sp': 0.95
  prestressed_stirrups: false
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  stirrups_suit_flanges: false
tolerance: 0.01%
