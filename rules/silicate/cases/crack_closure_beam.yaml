title:
  en: "Prestressed rectangular beam"
  ru: "Преднапряжённая прямоугольная балка"
calculation: silicate.crack_closure
given:
  grade: M300
  binder: lime_sand
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 11 tf*m
  N_0: 24 tf
  e_an: 2 cm
  sigma_0: 2980 kgf/cm^2
# Worked out by a separate script, from the equilibrium of the section.
expect:
  sigma_0_closure: 2980 kgf/cm^2
  sigma_a: 1208.61 kgf/cm^2
tolerance: 0.01%
