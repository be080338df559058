title:
  en: "Concrete B30 loaded at 90 days, thin-walled"
  ru: "Бетон B30, загружение в 90 сут, тонкостенная конструкция"
calculation: self_stressed.concrete
given:
  concrete_class: B30
  tension_class: none
  thin_walled: true
  age: 90 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.1 MPa
  R_bt_ser: 2.73 MPa
  R_bt: 1.82 MPa
  E_b: 24000 MPa
tolerance: 0.01%
