# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tie of category 3 with a steel ratio above its cap"
  ru: "Растянутый элемент 3-й категории с армированием выше предельного"
calculation: cracking.width
given:
  action: axial_tension
  category: 3
  b: 220 mm
  h: 240 mm
  A_sp: 849 mm^2
  A_s: 452 mm^2
  steel: strand
  d: 15 mm
  E_s: 180000 MPa
  P: 700 kN
  e_sp: 0 mm
  N: 900 kN
  a_lim1: 0.2 mm
  N_l: 790 kN
  a_lim2: 0.1 mm
  A_s': 100 mm^2
expect:
  mu: 0.02
  phi_f: null
  xi: null
  z: null
  delta_n: 1
  sigma_s: 153.728 MPa
  z_l: null
  a_crc1: 0.0909901 mm
  a_crc2: 0.0409456 mm
  a_crc3: 0.0532292 mm
  a_crc: 0.103274 mm
  short_term_ok: true
  long_term_ok: true
warns: [full.sigma_s0]
tolerance: 0.01%
