title:
  en: "Concrete B55 loaded at 28 days"
  ru: "Бетон B55, загружение в 28 сут"
calculation: self_stressed.concrete
given:
  concrete_class: B55
  tension_class: none
  age: 28 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.85 MPa
  R_bt_ser: 2.85 MPa
  R_bt: 1.9 MPa
  E_b: 35000 MPa
tolerance: 0.01%
