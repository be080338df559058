title:
  en: A girder without its bars
  ru: Ригель без арматуры
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
refuse: missing_input
refused_by: bars
