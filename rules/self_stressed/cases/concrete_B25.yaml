title:
  en: "Concrete B25 loaded at 89 days, thin-walled"
  ru: "Бетон B25, загружение в 89 сут, тонкостенная конструкция"
calculation: self_stressed.concrete
given:
  concrete_class: B25
  tension_class: none
  thin_walled: true
  age: 89 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 1.95 MPa
  R_bt_ser: 1.95 MPa
  R_bt: 1.3 MPa
  E_b: 21000 MPa
tolerance: 0.01%
