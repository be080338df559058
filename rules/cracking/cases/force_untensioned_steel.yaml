# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Prestressing force with untensioned steel
  ru: Усилие обжатия с учётом ненапрягаемой арматуры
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
  A_s: 402 mm^2
  sigma_6: 12 MPa
  sigma_8: 35 MPa
  sigma_9: 45 MPa
expect:
  P: 481.896 kN
  e_sp: 112.555 mm
verdict: none
tolerance: 0.01%
