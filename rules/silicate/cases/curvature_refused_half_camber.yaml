title:
  en: "Creep loss given at the tendons only"
  ru: "Потери от ползучести заданы только на уровне арматуры"
calculation: silicate.curvature
given:
  grade: M500
  binder: lime_sand
  humidity: 60 %
  b: 100 mm
  h: 800 mm
  b_f': 360 mm
  h_f': 120 mm
  b_f: 240 mm
  h_f: 150 mm
  a: 75 mm
  a': 40 mm
  F_a: 1520 mm^2
  F_a': 314 mm^2
  E_a: 186000 MPa
  bar_surface: ribbed
  repeated_load: false
  M: 390 kN*m
  N: 0 kN
  M_dl: 320 kN*m
  N_dl: 0 kN
  N_0: 700 kN
  e_an: 0 mm
  initial_cracks: false
  cracks: none
  sigma_p: 52 MPa
refuse: taking no creep at the compression face would overstate the camber
refused_by: sigma_p'
