title:
  en: "Stresses asked for under a flange that is not there"
  ru: "Напряжения под полкой, которой нет"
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
  sigma_by: 3.1 MPa
  level: flange
# The level is the top face, where there is no shear and only the transverse stress acts.
expect:
  tau_x: 0 MPa
  sigma_mc: -3.1 MPa
warns: [tau_x]
tolerance: 0.01%
