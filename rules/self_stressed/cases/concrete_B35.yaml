title:
  en: "Concrete B35 loaded at 179 days, thin-walled"
  ru: "Бетон B35, загружение в 179 сут, тонкостенная конструкция"
calculation: self_stressed.concrete
given:
  concrete_class: B35
  tension_class: none
  thin_walled: true
  age: 179 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.25 MPa
  R_bt_ser: 2.925 MPa
  R_bt: 1.95 MPa
  E_b: 26500 MPa
tolerance: 0.01%
