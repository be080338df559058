title:
  en: Compression zone given deeper than the wall
  ru: Заданная сжатая зона больше толщины стенки
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  N: 200 kN
  M: 8 kN*m
  bars: Ø10 A-III шаг 125
  bars': Ø8 A-III шаг 200
  cover: 15 mm
  x: 150 mm
refuse: invalid_input
refused_by: zone_inside
