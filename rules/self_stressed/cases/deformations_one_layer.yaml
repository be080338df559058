title:
  en: "Expansion of a slab with one mesh"
  ru: "Расширение плиты с одной сеткой"
calculation: self_stressed.deformations
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 0 mm^2
  E_s: 190000 MPa
  l: 4.2 m
  y: 180 mm
  curvature_snip: 0.012 1/m
  R_s_ser: 390 MPa
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_sp_max: 138.749 MPa
  total_curvature: null
tolerance: 0.01%
