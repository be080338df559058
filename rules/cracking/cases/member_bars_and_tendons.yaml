# The expected values come from a separate calculation.
title:
  en: Tendons above ordinary bars
  ru: Напрягаемая арматура над ненапрягаемой
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B30
  heat_treated: true
  bars: 2Ø10 A-III
  cover: 30 mm
  M: 120 kN*m
  M_l: 100 kN*m
  category: 3
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  tendons: 3Ø14 A-V
  sigma_sp: 600 MPa
  tensioning: electrothermal
  R_bp: 20 MPa
  M_w: 14 kN*m
  sigma_8: 35 MPa
  transfer_limit: 0.95
  tendon_cover: 65 mm
expect:
  P: 220.26 kN
  e_sp: 11.18 mm
  M_crc: 92.07 kN*m
  cracks_form: true
  sigma_s: 199.93 MPa
  a_crc: 0.2032 mm
  a_crc3: 0.13388 mm
tolerance: 0.05%
verdict: pass
