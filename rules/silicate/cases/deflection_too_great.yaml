title:
  en: "Long beam over its permitted deflection"
  ru: "Длинная балка с прогибом больше предельного"
calculation: silicate.deflection
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  a: 4 cm
  F_a: 7.63 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 6.5 tf*m
  M_dl: 4.8 tf*m
  cracks: open
  l: 12 m
  k_M: 0.10417
  f_lim: 48 mm
expect:
  deflection_ok: false
verdict: fail
