title:
  en: "Prestressed beam whose crack closes under the sustained load"
  ru: "Преднапряжённая балка, трещина закрывается при длительной нагрузке"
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
  M: 15 tf*m
  M_dl: 8 tf*m
  cracks: open
  l: 6 m
  k_M: 0.10417
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_1: 0.00281965 1/m
  curvature_2: -0.00121664 1/m
  curvature_3: 0.00114511 1/m
  f: 19.4309 mm
verdict: none
