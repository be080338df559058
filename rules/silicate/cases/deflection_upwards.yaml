title:
  en: "Negative moment, with the deflection from shear"
  ru: "Отрицательный момент, с прогибом от сдвига"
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
  M: -0.9 tf*m
  M_dl: 0 tf*m
  cracks: none
  l: 4 m
  k_M: 0.10417
  f_lim: 1 mm
  f_Q: 0.8 mm
expect:
  deflection_ok: false
verdict: fail
