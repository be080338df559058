title:
  en: "Negative long-term and creep curvatures count as zero"
  ru: "Отрицательные длительная кривизна и выгиб приняты нулевыми"
calculation: silicate.curvature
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
  M: 7 tf*m
  M_dl: -1 tf*m
  sigma_p: 40 kgf/cm^2
  sigma_p': 90 kgf/cm^2
  cracks: open
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0 1/m
  psi_1: 0.689181
  xi_1: 0.403344
  curvature_1: 0.00312189 1/m
  curvature_2: -0.000445984 1/m
  psi_3: 0.844591
  xi_3: 0.484467
  curvature_3: 0 1/m
  curvature_k: null
  curvature: 0.00356787 1/m
verdict: incomplete
tolerance: 0.01%
