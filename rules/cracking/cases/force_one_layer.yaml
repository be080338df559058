# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressing force of bottom tendons"
  ru: "Усилие обжатия от нижней арматуры"
calculation: cracking.prestress_force
given:
  b: 200 mm
  h: 600 mm
  a: 60 mm
  A_sp: 760 mm^2
  sigma_sp: 540 MPa
expect:
  P: 410.4 kN
  e_sp: 0 mm
tolerance: 0.01%
