title:
  en: "Concrete B60"
  ru: "Бетон B60"
calculation: self_stressed.concrete
given:
  concrete_class: B60
  tension_class: none
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 3 MPa
  R_bt_ser: 3 MPa
  R_bt: 2 MPa
  E_b: 38000 MPa
tolerance: 0.01%
