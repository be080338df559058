title:
  en: "Concrete B45 loaded at 200 days"
  ru: "Бетон B45, загружение в 200 сут"
calculation: self_stressed.concrete
given:
  concrete_class: B45
  tension_class: none
  age: 200 day
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2.55 MPa
  R_bt_ser: 2.55 MPa
  R_bt: 1.7 MPa
  E_b: 31000 MPa
tolerance: 0.01%
