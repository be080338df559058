# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Hollow-core slab, from losses to the width of cracks"
  ru: "Многопустотная плита, от потерь до ширины раскрытия трещин"
calculation: cracking.prestressed_member
source: cracking:ex2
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
  sigma_sp: 600 MPa
  tensioning: electrothermal
  heat_treated: true
  R_bp: 20 MPa
  sigma_8: 35 MPa
  M_w: 11.5 kN*m
  transfer_limit: 0.95
  R_b_ser: 22 MPa
  R_bt_ser: 1.8 MPa
  gamma: 1.25
  M: 66.03 kN*m
  M_l: 58.53 kN*m
  category: 3
  steel: ribbed_bar
  d: 14 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  sigma_6: 9.42084 MPa
  P_1: 352.709 kN
  sigma_bp': 0.698324 MPa
  sigma_9: 34.6185 MPa
  sigma_los: 100 MPa
  P_2: 308 kN
  transfer_stress_ok: true
  W_pl: 7909.38 cm^3
  r: 60.26 mm
  M_rp: 44.1757 kN*m
  M_crc: 58.4126 kN*m
  cracks_form: true
  mu: 0.0158151
  phi_f: 0.821374
  xi: 0.411009
  z: 165.814 mm
  z_l: 162.596 mm
  sigma_s: 146.456 MPa
  a_crc1: 0.0712828 mm
  a_crc2: 0.0355443 mm
  a_crc3: 0.0559623 mm
  a_crc: 0.0917009 mm
  short_term_ok: true
  long_term_ok: true
  steel_elastic: null
  face_compressed: null
printed:
  sigma_6: 9.4 MPa
  P_1: 352.7 kN
  sigma_bp': 0.69 MPa
  sigma_9: 34.6 MPa
  sigma_los: 100 MPa
  P_2: 308 kN
  M_rp: 44.0 kN*m
  M_crc: 58.2 kN*m
  mu: 0.0158
  phi_f: 0.821
  xi: 0.410
  z: 166 mm
  z_l: 162 mm
  a_crc1: 0.071 mm
  a_crc2: 0.035 mm
  a_crc3: 0.057 mm
  a_crc: 0.093 mm
gaps:
  sigma_bp':
    en: "The example's self-weight moment is lost; 11.5 kN·m is solved back from a rounded stress"
    ru: "Момент от собственного веса в примере утрачен; 11,5 кН·м найдено по округлённому напряжению"
  "M_rp, M_crc":
    en: "The example rounds e_op and r to 83 and 60 mm"
    ru: "В примере e_op и r округлены до 83 и 60 мм"
  "xi, z_l":
    en: "The example rounds its intermediate values, and the long-term arm downwards"
    ru: "В примере округлены промежуточные величины, а длительное плечо округлено вниз"
  "a_crc2, a_crc3, a_crc":
    en: "The example rounds the lever arms to 166 and 162 mm"
    ru: "В примере плечи округлены до 166 и 162 мм"
tolerance: 0.01%
