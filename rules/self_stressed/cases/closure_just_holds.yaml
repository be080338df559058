title:
  en: "Slab whose cracks just close"
  ru: "Плита, трещины которой едва закрываются"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  phi: 90 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  N: 25 kN
  M: 3.907 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
verdict: pass
expect:
  sigma_bp: 1.94728 MPa
  sigma_loss: 46.0843 MPa
  k_p: 1
  P_s: 121.553 kN
  P_s': 139.619 kN
  P: 261.172 kN
  e_0p: -8.42683 mm
  sigma_b: 0.201092 MPa
  cracks_close: true
warns: [k_p]
tolerance: 0.01%
