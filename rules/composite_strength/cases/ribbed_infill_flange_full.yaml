# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending exactly at the bottom of the flange"
  ru: "Граница сжатой зоны точно по низу полки"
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
  A_p: 956.615 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 443.26 kN*m
expect:
  in_flange: true
  flange_balance: true
  x: 50 mm
  M_u: 443.706 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
