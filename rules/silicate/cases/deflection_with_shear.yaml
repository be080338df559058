title:
  en: "A short prestressed beam with its shear deflection"
  ru: "Короткая преднапряжённая балка с прогибом от сдвига"
calculation: silicate.deflection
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
  k_M: 0.104167
  M: 29 tf*m
  M_dl: 24 tf*m
  N_0: 28 tf
  e_an: 2 cm
  sigma_p: 420 kgf/cm^2
  sigma_p': 0 kgf/cm^2
  cracks: open
  l: 6 m
  f_Q: 1.3 mm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature: 0.00270199 1/m
  f_M: 10.1325 mm
  f: 11.4325 mm
  shear_counts: true
  shear_allowed_for: true
  c_k: 1.11111
  c_d: 2.1
  G: 100000 kgf/cm^2
warns: [f_M]
tolerance: 0.01%
