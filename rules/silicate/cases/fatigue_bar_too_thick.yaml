title:
  en: "Bar as thick as the effective depth"
  ru: "Диаметр стержня равен рабочей высоте"
calculation: silicate.fatigue
given:
  grade: M300
  rho_b: 0.15
  m_a1_base: 0.65
  d: 22 mm
  h_0: 22 mm
refuse: "the bar does not fit"
refused_by: bar_fits
