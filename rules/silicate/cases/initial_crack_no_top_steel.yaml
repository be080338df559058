title:
  en: "No steel at the cracked face"
  ru: "У грани с трещиной нет арматуры"
calculation: silicate.initial_crack
given:
  grade: M400
  binder: lime_sand
  b: 22 cm
  h: 48 cm
  a: 3 cm
  F_a: 0 cm^2
  a': 5 cm
  F_a': 7.6 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  N_0: 30 tf
  e_an: 40 cm
  M: -0.5 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi: 0.25
  xi: 0.473618
  h_t: 21.359 cm
  crack_depth_ok: true
tolerance: 0.01%
