title:
  en: "Prestressed I-beam under a negative shear"
  ru: "Преднапряжённая двутавровая балка с отрицательной поперечной силой"
calculation: silicate.inclined_crack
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
  u: 15 cm
  M: 24 tf*m
  M_dl: 20 tf*m
  Q: -16 tf
  Q_dl: -12 tf
  N_0: 22 tf
  e_an: 3 cm
  initial_cracks: true
  a_t_short: 0.42 mm
  a_t_long: 0.1 mm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  S: 8013.66 cm^3
  I_p: 763944 cm^4
  xi_1: 0.446612
  K_1: 0.474118
  a_t1: 0.278733 mm
  a_t2: 0.229977 mm
  xi_3: 0.558795
  K_3: 0.434902
  a_t3: 0.312073 mm
  a_t: 0.414954 mm
  short_width_ok: true
  long_width_ok: false
warns: [a_t1]
tolerance: 0.01%
