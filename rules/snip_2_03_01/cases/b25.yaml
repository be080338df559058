# The expected values are those of the tables.
title:
  en: Steam-cured concrete B25
  ru: Бетон B25 с тепловой обработкой
calculation: snip_2_03_01.concrete
given:
  concrete_class: B25
  heat_treated: true
expect:
  R_b: 14.5 MPa
  R_bt: 1.05 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  E_b: 27000 MPa
tolerance: 0.05%
