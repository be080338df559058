title:
  en: "Concrete of tensile class Bt1.6"
  ru: "Бетон класса по растяжению Bt1,6"
calculation: self_stressed.concrete
given:
  concrete_class: B40
  tension_class: Bt1.6
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 1.6 MPa
  R_bt_ser: 1.6 MPa
  R_bt: 1.25 MPa
  E_b: 29000 MPa
tolerance: 0.01%
