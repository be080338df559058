# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending just below the flange"
  ru: "Граница сжатой зоны чуть ниже полки"
calculation: composite_strength.ribbed_topping
given:
  h: 520 mm
  h_0: 465 mm
  b: 310 mm
  b_1: 140 mm
  b_f': 1100 mm
  h_f2': 50 mm
  h_f1': 35 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1307 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 561.66 kN*m
expect:
  in_cast_flange: false
  above_ribs: false
  rib_balance: true
  x: 85.3866 mm
  M_u: 624.068 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
