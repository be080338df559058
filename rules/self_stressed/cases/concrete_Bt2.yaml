title:
  en: "Concrete of tensile class Bt2"
  ru: "Бетон класса по растяжению Bt2"
calculation: self_stressed.concrete
given:
  concrete_class: B40
  tension_class: Bt2
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_btn: 2 MPa
  R_bt_ser: 2 MPa
  R_bt: 1.55 MPa
  E_b: 29000 MPa
tolerance: 0.01%
