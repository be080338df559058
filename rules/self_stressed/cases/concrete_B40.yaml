title:
  en: "Concrete B40 loaded at 180 days, thin-walled"
  ru: "Бетон B40, загружение в 180 сут, тонкостенная конструкция"
calculation: self_stressed.concrete
given:
  concrete_class: B40
  tension_class: none
  thin_walled: true
  age: 180 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.4 MPa
  R_bt_ser: 3.36 MPa
  R_bt: 2.24 MPa
  E_b: 29000 MPa
tolerance: 0.01%
