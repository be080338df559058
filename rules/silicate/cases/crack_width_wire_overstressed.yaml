title:
  en: "Thin wires at a stress that no ordinary bar takes"
  ru: "Тонкая проволока при напряжении выше текучести обычных стержней"
calculation: silicate.crack_width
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
  M: 17 tf*m
  M_dl: 5 tf*m
  P_a: 76 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
verdict: incomplete
