title: {en: "Balcony slab", ru: "Плита балкона"}
calculation: cracking.member
given:
  b: 1000 mm
  h: 160 mm
  concrete_class: B20
  heat_treated: false
  bars: Ø12 A-III шаг 150
  cover: 20 mm
  scheme: cantilever
  l: 2.2 m
  p: 9 kPa
  p_l: 7 kPa
  load_width: 1 m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  M_crc: 11.19 kN*m
  cracks_form: true
  sigma_s: 238.66 MPa
  a_crc: 0.22574 mm
  a_crc3: 0.19007 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.2%
