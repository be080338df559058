title:
  en: "Second category, with the sustained resultant just inside the core"
  ru: "2-я категория, длительная равнодействующая у границы ядра, внутри него"
calculation: silicate.crack_width
given:
  grade: M400
  binder: lime_slag
  humidity: 75 %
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
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: second
  M: 30 tf*m
  N_0: 45 tf
  e_an: 3 cm
  M_dl: 20.507 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.631466
  K_1: 0.409438
  xi_1: 0.621456
  s1.z_1: 68.7594 cm
  s1.in_flange: false
  W_bt: 26997.6 cm^3
  M_c: 12.9225 tf*m
  sigma_a1: 1049.11 kgf/cm^2
  a_t1: 0.0749932 mm
  sigma_a2: -73.3368 kgf/cm^2
  a_t2: 0 mm
  xi_3: null
  a_t3: 0 mm
  a_t: 0.0749932 mm
tolerance: 0.01%
