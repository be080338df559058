title:
  en: "Prestressed beam given as cracked, but wholly compressed"
  ru: "Преднапряжённая балка задана с трещинами, но вся сжата"
calculation: silicate.deflection
given:
  grade: M500
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 50 cm
  a: 5 cm
  F_a: 7.6 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  N_0: 28 tf
  e_an: 0 cm
  M: 6 tf*m
  M_dl: 4 tf*m
  cracks: open
  l: 6 m
  k_M: 0.10417
# Worked out by a separate script, from the equilibrium of the section.
expect:
  xi_1: null
  curvature_1: 0.000477128 1/m
  curvature_2: -0.00184349 1/m
  f: 10.8497 mm
warns: [curvature]
