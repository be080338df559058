title:
  en: "Concrete of tensile class Bt3.2"
  ru: "Бетон класса по растяжению Bt3,2"
calculation: self_stressed.concrete
given:
  concrete_class: B40
  tension_class: Bt3.2
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 3.2 MPa
  R_bt_ser: 3.2 MPa
  R_bt: 2.45 MPa
  E_b: 29000 MPa
tolerance: 0.01%
