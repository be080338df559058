# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Slab with a top mesh below the compression zone
  ru: Плита с верхней сеткой ниже сжатой зоны
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 1000 mm
  h: 200 mm
  a: 30 mm
  A_s: 565 mm^2
  A_s': 565 mm^2
  a': 30 mm
  steel: ribbed_bar
  d: 12 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 26 kN*m
  M_l: 20 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  phi_f: 0.0
  xi: 0.13494
  z: 158.53 mm
  z_l: 158.124 mm
  sigma_s: 290.277 MPa
  a_crc1: 0.210512 mm
  a_crc3: 0.251663 mm
  a_crc: 0.300243 mm
verdict: pass
tolerance: 0.01%
