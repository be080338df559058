title:
  en: "The flange is narrower than the beam"
  ru: "Полка уже балки"
calculation: composite_strength.beam_with_panels
given:
  h: 1300 mm
  h_0: 1190 mm
  b_f': 419 mm
  h_f': 60 mm
  b_f1': 420 mm
  b_2: 180 mm
  h_2: 230 mm
  h_fb: 210 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_b3: 15.3 MPa
  R_p: 1000 MPa
  A_p: 1301 mm^2
  R_s: 355 MPa
  A_s: 982 mm^2
  R_sc: 330 MPa
  A_s': 452 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the beam
refused_by: flange_covers_beam
