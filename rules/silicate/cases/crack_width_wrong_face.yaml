title:
  en: "Tension nearer to the other face, which has no steel"
  ru: "Растяжение ближе к другой грани, у которой нет арматуры"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 0 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: -0.6 tf*m
  N: -20 tf
  M_dl: -0.4 tf*m
  N_dl: -14 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: null
  K_1: 0.682276
  sigma_a1: 1102.08 kgf/cm^2
  a_t1: 0.106486 mm
  sigma_a2: 777.757 kgf/cm^2
  a_t2: 0.0751486 mm
  psi_3: null
  K_3: 0.682276
  sigma_a3: 777.757 kgf/cm^2
  a_t3: 0.112723 mm
  a_t: 0.14406 mm
warns: [s1.e_0c, sigma_a1]
verdict: incomplete
tolerance: 0.01%
