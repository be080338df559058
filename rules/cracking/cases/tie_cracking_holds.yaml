# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressed tie, just within the limit"
  ru: "Преднапряжённый растянутый элемент, у самого предела"
calculation: cracking.axial_tension
given:
  A: 70000 mm^2
  A_sp: 1232 mm^2
  A_s: 314 mm^2
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_bt_ser: 2.1 MPa
  sigma_sp: 520 MPa
  sigma_6: 14 MPa
  sigma_8: 40 MPa
  sigma_9: 48 MPa
  N: 792.8 kN
expect:
  sigma_sp_crc: 544.554 MPa
  sigma_s: 102 MPa
  P: 608.612 kN
  N_crc: 793.572 kN
  no_cracks: true
tolerance: 0.01%
