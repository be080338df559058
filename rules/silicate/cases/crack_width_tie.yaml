title:
  en: "Prestressed tie, with a stray moment"
  ru: "Преднапряжённая затяжка с небольшим моментом"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  axial_tension: true
  M: 0.2 tf*m
  N: -28 tf
  M_dl: 0 tf*m
  N_dl: -21 tf
  N_0: 9 tf
  e_an: 19 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: null
  K_1: 0.682276
  sigma_a1: 2363.18 kgf/cm^2
  a_t1: 0.218188 mm
  sigma_a2: 1492.54 kgf/cm^2
  a_t2: 0.137803 mm
  psi_3: null
  K_3: 0.682276
  sigma_a3: 1492.54 kgf/cm^2
  a_t3: 0.206704 mm
  a_t: 0.287089 mm
verdict: incomplete
tolerance: 0.01%
