title:
  en: "Concrete of tensile class Bt4.8"
  ru: "Бетон класса по растяжению Bt4,8"
calculation: self_stressed.concrete
given:
  concrete_class: B40
  tension_class: Bt4.8
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 4.8 MPa
  R_bt_ser: 4.8 MPa
  R_bt: 3.7 MPa
  E_b: 29000 MPa
tolerance: 0.01%
