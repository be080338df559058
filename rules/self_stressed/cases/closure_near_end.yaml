title:
  en: "General section within the transfer length"
  ru: "Произвольное сечение в зоне передачи напряжений"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: general
  h: 420 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  phi: 90 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  M: 4 kN*m
  A: 1300 cm^2
  y_c: 240 mm
  W: 9800 cm^3
  l_x: 120 mm
  l_p: 300 mm
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 1.79763 MPa
  sigma_loss: 47.8197 MPa
  k_p: 0.4
  P_s: 25.1187 kN
  P_s': 45.8255 kN
  P: 70.9441 kN
  e_0p: -27.705 mm
  sigma_b: -0.0630011 MPa
  cracks_close: false
tolerance: 0.01%
