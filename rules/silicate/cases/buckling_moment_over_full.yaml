title:
  en: "Sustained moment above the full one"
  ru: "Длительный момент больше полного"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: false
  b: 45 cm
  h: 20 cm
  l_0: 3.2 m
  N: 25 tf
  M: 1.5 tf*m
  N_dl: 18 tf
  M_dl: 1.6 tf*m
  panel_pier: true
refuse: the full load includes the sustained one
refused_by: sustained_moment_within
