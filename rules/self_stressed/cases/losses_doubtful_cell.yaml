title:
  en: "Humidity next to the doubtful cell of table 4"
  ru: "Влажность рядом с сомнительной ячейкой табл. 4"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1.5
  cement: NC-20
  reinforcement: uniaxial
  phi: 92 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
  variable_humidity: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  k_phi: 1.06
  sigma_9: 14.84 MPa
  service_suits_grade: true
  r_m: 64.2857 mm
  k_m: 0.791301
  epsilon_8: 0.0003648
  sigma_8: 54.8467 MPa
  sigma_loss: 69.6867 MPa
tolerance: 0.01%
