# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tensioning by jacks with the anchor slip left out"
  ru: "Натяжение домкратами без потерь от деформации анкеров"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 760 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 700 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 24 MPa
  sigma_2: 81.25 MPa
  sigma_4: 0 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.95
expect:
  sigma_6: 12.9315 MPa
  sigma_los1: 169.182 MPa
verdict: incomplete
tolerance: 0.01%
