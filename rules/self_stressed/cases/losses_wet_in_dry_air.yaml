title:
  en: "Constant wet declared at 50 % humidity"
  ru: "Постоянно влажная среда при влажности 50 %"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp4
  cement: NC-40
  reinforcement: triaxial
  phi: 50 %
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
  permanently_wet: true
  wetting_time: 4 day
  precast_erection: false
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_loss: 26.6 MPa
tolerance: 0.01%
