# The expected values come from a separate calculation.
title:
  en: Stirrups that yield
  ru: Хомуты достигают текучести
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20 A-III
  cover: 25 mm
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  scheme: simple_span
  l: 3 m
  q: 100 kN/m
  q_l: 80 kN/m
  stirrups: Ø6 A-I @200
  legs: 2
expect:
  sigma_sw: 292.07 MPa
  inclined_ok: false
tolerance: 0.05%
verdict: fail
