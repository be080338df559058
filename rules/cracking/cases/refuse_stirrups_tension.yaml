title:
  en: "Inclined width with a stretching P"
  ru: "Раскрытие наклонных трещин при растягивающем P"
calculation: cracking.inclined_width
given:
  category: 3
  b: 250 mm
  h: 600 mm
  a: 50 mm
  steel: ribbed_bar
  d_w: 8 mm
  A_sw: 101 mm^2
  s: 150 mm
  c: 1000 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  R_s_ser: 390 MPa
  P: -1 kN
  saturated: false
  Q: 220 kN
  Q_l: 185 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
refuse: "Inclined width with a stretching P"
refused_by: no_axial_tension
