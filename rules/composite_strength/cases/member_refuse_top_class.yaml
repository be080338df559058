title:
  en: A compressive strength that the tables lack
  ru: Сопротивление сжатию, которого нет в таблицах
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 4Ø22 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  bars': 2Ø12 А-IIIв
refuse: out_of_scope
refused_by: top_tables.R_sc
