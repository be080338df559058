# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressing force of bottom and top tendons"
  ru: "Усилие обжатия от нижней и верхней арматуры"
calculation: cracking.prestress_force
given:
  b: 200 mm
  h: 600 mm
  a: 60 mm
  A_sp: 760 mm^2
  sigma_sp: 540 MPa
  a': 40 mm
  A_sp': 226 mm^2
  sigma_sp': 480 MPa
expect:
  P: 518.88 kN
  e_sp: 104.533 mm
tolerance: 0.01%
