title:
  en: "Tank wetted for too short a time"
  ru: "Резервуар с недостаточным сроком увлажнения"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: triaxial
  phi: 95 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
  permanently_wet: true
  wetting_time: 3.9 day
  precast_erection: false
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  k_phi: 1
  sigma_9: 14 MPa
  service_suits_grade: true
  r_m: 64.2857 mm
  k_m: 0.791301
  epsilon_8: 0.000072
  sigma_8: 10.825 MPa
  sigma_loss: 24.825 MPa
tolerance: 0.01%
