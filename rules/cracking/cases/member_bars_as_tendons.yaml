# The expected values come from a separate calculation.
title:
  en: High-strength bars with a prestress
  ru: Высокопрочные стержни с предварительным напряжением
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B30
  heat_treated: true
  bars: 3Ø14 Ат-V
  cover: 30 mm
  M: 120 kN*m
  M_l: 100 kN*m
  category: 3
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  sigma_sp: 600 MPa
  tensioning: electrothermal
  R_bp: 20 MPa
  M_w: 14 kN*m
  sigma_8: 35 MPa
  transfer_limit: 0.95
expect:
  P: 230.91 kN
  sigma_los: 100 MPa
  M_crc: 103.39 kN*m
  cracks_form: true
  sigma_s: 168.81 MPa
  a_crc: 0.18956 mm
  a_crc3: 0.10187 mm
tolerance: 0.05%
verdict: pass
