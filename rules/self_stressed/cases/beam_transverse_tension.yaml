title:
  en: "Web stretched across the span"
  ru: "Стенка растянута поперёк пролёта"
calculation: self_stressed.beam_checks
given:
  thin_walled: false
  age: 28 day
  b: 20 cm
  h: 40 cm
  psi_f: 0
  psi_f': 0
  delta_f: 0
  delta_f': 0
  delta_sp: 0.1
  delta_sp': 0.9
  concrete_class: B50
  tension_class: none
  N_sp: 510 kN
  N_sp': 90 kN
  R_bn: 28 MPa
  b_f: 20 cm
  strength_formula: full
  M: 200 kN*m
  Q: 175 kN
  sigma_by: -0.5 MPa
  level: centroid
# Mohr's circle, with 600 kN over half of 800 cm² and a shear stress of 1.5·Q/(b·h).
expect:
  sigma_bx: 15 MPa
  tau_x: 3.28125 MPa
  sigma_mt: 1.166 MPa
  sigma_mc: -15.666 MPa
tolerance: 0.01%
