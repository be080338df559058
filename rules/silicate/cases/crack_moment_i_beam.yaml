title:
  en: "I-beam with a wide tension flange"
  ru: "Двутавровая балка с широкой растянутой полкой"
calculation: silicate.crack_moment
given:
  grade: M400
  binder: lime_slag
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 50 cm
  h_f: 8 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
# Worked out by a separate script, from the equilibrium of the section.
expect:
  x: 34.8302 cm
  W_bt_general: 36394.9 cm^3
  W_bt: 32877.6 cm^3
  M_bt_general: 9.17152 tf*m
  M_bt: 8.28516 tf*m
tolerance: 0.01%
