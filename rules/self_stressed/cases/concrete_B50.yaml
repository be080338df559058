title:
  en: "Concrete B50 loaded at 27 days"
  ru: "Бетон B50, загружение в 27 сут"
calculation: self_stressed.concrete
given:
  concrete_class: B50
  tension_class: none
  age: 27 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.7 MPa
  R_bt_ser: 2.7 MPa
  R_bt: 1.8 MPa
  E_b: 33500 MPa
verdict: incomplete
tolerance: 0.01%
