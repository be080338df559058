# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tie without prestress, stretched by shrinkage"
  ru: "Элемент без обжатия, растянутый усадкой"
calculation: cracking.axial_tension
given:
  A: 200000 mm^2
  A_s: 1570 mm^2
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  sigma_6: 0 MPa
  sigma_8: 35 MPa
  sigma_9: 0 MPa
  N: 250 kN
expect:
  sigma_sp_crc: null
  sigma_s: 35 MPa
  P: -54.95 kN
  N_crc: 298.543 kN
  no_cracks: true
warns: [P]
tolerance: 0.01%
