# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending just below the flange"
  ru: "Граница сжатой зоны чуть ниже полки"
calculation: composite_strength.ribbed_infill
given:
  h: 470 mm
  h_0: 415 mm
  b: 290 mm
  b_1: 110 mm
  b_f': 1150 mm
  h_f': 50 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 959 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 400.12 kN*m
expect:
  in_flange: false
  rib_balance: true
  x: 50.4828 mm
  M_u: 444.576 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
