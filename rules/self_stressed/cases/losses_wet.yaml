title:
  en: "Tank of grade Sp4, wetted for 4 days"
  ru: "Резервуар из бетона Sp4, увлажнённый за 4 сут"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp4
  cement: NC-40
  reinforcement: triaxial
  phi: 100 %
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
  permanently_wet: true
  wetting_time: 4 day
  precast_erection: false
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  k_phi: 0.9
  sigma_9: 12.6 MPa
  service_suits_grade: true
  r_m: null
  k_m: null
  epsilon_8: null
  sigma_8: 0 MPa
  sigma_loss: 12.6 MPa
tolerance: 0.01%
