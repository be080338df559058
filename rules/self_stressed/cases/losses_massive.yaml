title:
  en: "Massive member, with the size factor at its floor"
  ru: "Массивный элемент с наименьшим коэффициентом размеров"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: triaxial
  phi: 30 %
  A: 120000 cm^2
  u: 100 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  k_phi: 2.3
  sigma_9: 32.2 MPa
  service_suits_grade: true
  r_m: 12000 mm
  k_m: 0.4
  epsilon_8: 0.000756
  sigma_8: 57.456 MPa
  sigma_loss: 89.656 MPa
tolerance: 0.01%
