title:
  en: "Prestressed I-beam with initial cracks"
  ru: "Преднапряжённая двутавровая балка с начальными трещинами"
calculation: silicate.crack_closure
given:
  grade: M400
  binder: lime_slag
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 24 cm
  h_f: 12 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
  bar_surface: ribbed
  M: 27 tf*m
  N_0: 45 tf
  e_an: 3 cm
  sigma_0: 3650 kgf/cm^2
  initial_cracks: true
# Worked out by a separate script, from the equilibrium of the section.
expect:
  sigma_0_closure: 3102.5 kgf/cm^2
  sigma_a: 709.615 kgf/cm^2
tolerance: 0.01%
