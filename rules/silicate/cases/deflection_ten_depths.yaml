title:
  en: "A span of exactly ten depths"
  ru: "Пролёт ровно в десять высот"
calculation: silicate.deflection
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  k_M: 0.104167
  M: 7 tf*m
  M_dl: 5 tf*m
  cracks: open
  l: 4.8 m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature: 0.00412043 1/m
  f_M: 9.88907 mm
  f: 9.88907 mm
  shear_counts: false
  shear_allowed_for: true
  c_k: 1.11111
  c_d: 2.5
  G: 72000 kgf/cm^2
tolerance: 0.01%
