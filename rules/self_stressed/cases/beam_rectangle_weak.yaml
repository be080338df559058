title:
  en: "Rectangle just too weak"
  ru: "Прямоугольное сечение чуть слабее требуемого"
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
  M: 306.6 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  M_u: 306.388 kN*m
  strength_sufficient: false
tolerance: 0.01%
