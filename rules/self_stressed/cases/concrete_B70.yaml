title:
  en: "Concrete B70"
  ru: "Бетон B70"
calculation: self_stressed.concrete
given:
  concrete_class: B70
  tension_class: none
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 3.3 MPa
  R_bt_ser: 3.3 MPa
  R_bt: 2.2 MPa
  E_b: 40000 MPa
tolerance: 0.01%
