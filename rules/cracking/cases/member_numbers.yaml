# The expected values come from a separate calculation.
title:
  en: Steel and concrete given as numbers
  ru: Арматура и бетон заданы числами
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  A_s: 942.5 mm^2
  a: 45 mm
  a_2: 35 mm
  d: 20 mm
  steel_class: A-III
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
expect:
  M_crc: 33.289 kN*m
  cracks_form: true
  sigma_s: 295.46 MPa
  a_crc: 0.2903 mm
  a_crc3: 0.23187 mm
tolerance: 0.05%
verdict: pass
