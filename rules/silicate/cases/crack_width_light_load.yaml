title:
  en: "A light load, at which both floors of ψ bind"
  ru: "Малая нагрузка, оба значения ψ на нижнем пределе"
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
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 2.1 tf*m
  M_dl: 1.5 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.25
  K_1: 0.540973
  xi_1: 0.573536
  s1.z_1: 35.1621 cm
  W_bt: 14800.9 cm^3
  M_c: 2.1 tf*m
  sigma_a1: 742.827 kgf/cm^2
  a_t1: 0.0603105 mm
  sigma_a2: 530.591 kgf/cm^2
  a_t2: 0.0430789 mm
  psi_3: 0.55
  K_3: 0.545296
  xi_3: 0.560288
  s3.z_1: 35.7321 cm
  sigma_a3: 522.128 kgf/cm^2
  a_t3: 0.0639059 mm
  a_t: 0.0811375 mm
tolerance: 0.01%
