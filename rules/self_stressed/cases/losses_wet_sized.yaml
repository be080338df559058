title:
  en: "Wet beam whose size is given all the same"
  ru: "Балка во влажной среде с заданными размерами"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1
  cement: NC-20
  reinforcement: uniaxial
  phi: 98 %
  variable_humidity: false
  A: 800 cm^2
  u: 120 cm
  E_s: 200000 MPa
  sigma_9_snip: 12 MPa
  permanently_wet: true
  wetting_time: 5 day
  precast_erection: false
# r_m = 800/120 cm, k_m = 1.26/r_m^0.25, and the loss is (2.9 - 1.96)·12 MPa.
expect:
  r_m: 6.66667 cm
  k_m: 0.78414
  sigma_8: 0 MPa
  sigma_loss: 11.28 MPa
tolerance: 0.01%
