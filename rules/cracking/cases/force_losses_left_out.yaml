title:
  en: Untensioned steel without its losses
  ru: Ненапрягаемая арматура без заданных потерь
calculation: cracking.prestress_force
given:
  b: 200 mm
  h: 600 mm
  a: 60 mm
  A_sp: 760 mm^2
  sigma_sp: 540 MPa
  a': 40 mm
  A_sp': 226 mm^2
  sigma_sp': 480 MPa
  A_s: 402 mm^2
expect:
  untensioned_steel_counted: false
verdict: incomplete
