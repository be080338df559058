title:
  en: "Precast unit of a tank at erection"
  ru: "Сборный элемент резервуара при монтаже"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: triaxial
  phi: 42 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
  permanently_wet: true
  wetting_time: 4 day
  precast_erection: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  k_phi: 2.06
  sigma_9: 28.84 MPa
  service_suits_grade: true
  r_m: 64.2857 mm
  k_m: 0.791301
  epsilon_8: 0.0008208
  sigma_8: 123.405 MPa
  sigma_loss: 152.245 MPa
tolerance: 0.01%
