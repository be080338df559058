title:
  en: "Closure of cracks in a slab with one mesh"
  ru: "Закрытие трещин в плите с одной сеткой"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp2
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
  R_s_ser: 590 MPa
  phi: 90 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  M: 0.5 kN*m
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  P: 139.258 kN
  M_p: -2.17057 kN*m
  sigma_b: 0.310119 MPa
tolerance: 0.01%
