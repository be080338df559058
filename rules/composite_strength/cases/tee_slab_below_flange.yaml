# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending just below the flange"
  ru: "Граница сжатой зоны чуть ниже полки"
calculation: composite_strength.tee_slab
given:
  h: 750 mm
  h_0: 680 mm
  b: 220 mm
  b_f': 900 mm
  h_f': 90 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 935 mm^2
  R_s: 355 MPa
  A_s: 628 mm^2
  R_sc: 330 MPa
  A_s': 314 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 663.85 kN*m
expect:
  in_cast_flange: false
  beam_balance: true
  x_1: 0.307692 mm
  h_01: 590 mm
  x: 90.3077 mm
  M_u: 737.616 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
