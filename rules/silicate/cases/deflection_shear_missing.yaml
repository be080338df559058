title:
  en: "Short beam with a limit, but no deflection from shear"
  ru: "Короткая балка: предел задан, а прогиб от сдвига нет"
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
  l: 4 m
  k_M: 0.10417
  f_lim: 20 mm
expect:
  deflection_ok: null
verdict: incomplete
