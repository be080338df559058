title:
  en: Top prestress without top tendons
  ru: Напряжение верхней арматуры без её площади
calculation: cracking.prestress_force
given:
  b: 200 mm
  h: 600 mm
  a: 60 mm
  A_sp: 760 mm^2
  sigma_sp: 540 MPa
  a': 40 mm
  sigma_sp': 480 MPa
expect:
  prestress_has_tendons: false
verdict: incomplete
