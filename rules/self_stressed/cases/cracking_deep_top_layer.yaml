title:
  en: "Axial force just inside a top layer that lies below mid-depth"
  ru: "Сила у самого верхнего ряда, лежащего ниже середины сечения"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  a: 20 mm
  a': 78 mm
  A_s: 550 mm^2
  A_s': 200 mm^2
  E_s: 200000 MPa
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  R_s: 365 MPa
  N: 200 kN
  M: 2 kN*m
# By the lever rule: the force is 80 mm below the top, and the layers are at 78 and 120 mm.
expect:
  force_between_layers: true
  e: 40 mm
  e': 2 mm
  A_s_req: 26.0926 mm^2
  A_s_req': 521.853 mm^2
tolerance: 0.01%
