title:
  en: "Losses without tendons"
  ru: "Потери без напрягаемой арматуры"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 700 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 24 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 0 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.95
refuse: "Losses without tendons"
refused_by: has_tendons
