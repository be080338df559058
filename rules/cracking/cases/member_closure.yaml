# The expected values come from a separate calculation.
title:
  en: Cracks that close in category 2
  ru: Закрытие трещин при 2-й категории
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B30
  heat_treated: true
  cover: 30 mm
  M: 105 kN*m
  M_l: 50 kN*m
  category: 2
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  tendons: 3Ø14 A-V
  sigma_sp: 600 MPa
  tensioning: electrothermal
  R_bp: 20 MPa
  M_w: 14 kN*m
  sigma_8: 35 MPa
  transfer_limit: 0.95
expect:
  M_crc: 103.39 kN*m
  cracks_form: true
  sigma_s: 104.3 MPa
  cracks_close: true
tolerance: 0.05%
verdict: pass
