title:
  en: "Web that holds only by the doubled prestress of (21)"
  ru: "Стенка проходит лишь при удвоенном обжатии по (21)"
calculation: self_stressed.beam_checks
given:
  b: 250 mm
  h: 600 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 620 kN
  N_sp': 110 kN
  R_bn: 29 MPa
  b_f: 250 mm
  strength_formula: full
  M: 306.2 kN*m
  Q: 600 kN
  sigma_by: 1.7 MPa
  level: centroid
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  web_uncracked: true
  sigma_mt_0: 2.92206 MPa
tolerance: 0.01%
