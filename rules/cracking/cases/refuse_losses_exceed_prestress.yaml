title:
  en: "Losses as large as the prestress"
  ru: "Потери, равные предварительному напряжению"
calculation: cracking.prestress_losses
given:
  b: 205 mm
  h: 220 mm
  b_f': 1160 mm
  h_f': 33.5 mm
  A_sp: 616 mm^2
  a: 30 mm
  E_s: 190000 MPa
  E_b: 29000 MPa
  b_f: 1160 mm
  h_f: 25 mm
  sigma_sp: 100 MPa
  tensioning: electrothermal
  heat_treated: true
  R_bp: 20 MPa
  sigma_8: 35 MPa
  M_w: 11.5 kN*m
  transfer_limit: 0.95
refuse: "Losses as large as the prestress"
refused_by: prestress_remains
