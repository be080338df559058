title:
  en: "Second category, where the sustained load closes the crack"
  ru: "2-я категория, при длительной нагрузке трещина закрывается"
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
  M: 27 tf*m
  M_dl: 15 tf*m
  N_0: 45 tf
  e_an: 3 cm
  initial_cracks: true
  a_t_long: 0.2 mm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.520043
  K_1: 0.4
  xi_1: 0.715539
  s1.z_1: 77.4706 cm
  s1.in_flange: false
  W_bt: 26997.6 cm^3
  M_c: 9.9225 tf*m
  sigma_a1: 709.615 kgf/cm^2
  a_t1: 0.0508241 mm
  sigma_a2: -549.713 kgf/cm^2
  a_t2: 0 mm
  xi_3: null
  a_t3: 0 mm
  a_t: 0.0508241 mm
  long_width_ok: null
verdict: incomplete
tolerance: 0.01%
