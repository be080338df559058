title:
  en: "Repeated load on M150"
  ru: "Повторная нагрузка на бетон М150"
calculation: silicate.fatigue
given:
  grade: M150
  rho_b: 0.15
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
refuse: "table 11 has no M150"
refused_by: n'
