title:
  en: "Concrete B20"
  ru: "Бетон B20"
calculation: self_stressed.concrete
given:
  concrete_class: B20
  tension_class: none
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 1.8 MPa
  R_bt_ser: 1.8 MPa
  R_bt: 1.2 MPa
  E_b: 18500 MPa
tolerance: 0.01%
