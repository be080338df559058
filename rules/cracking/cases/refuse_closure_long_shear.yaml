title:
  en: "Long-term shear above the full one in closure"
  ru: "Длительная поперечная сила больше полной, закрытие трещин"
calculation: cracking.inclined_closure
given:
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  P: 560 kN
  Q_l: 100 kN
  sigma_y: -1.8 MPa
  Q: 99 kN
refuse: "Long-term shear above the full one"
refused_by: long_shear_within_full
