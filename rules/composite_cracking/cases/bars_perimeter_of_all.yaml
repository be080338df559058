title:
  en: Open perimeter of all the bars together
  ru: Открытый периметр всех брусков вместе
calculation: composite_cracking.embedded_bars
given:
  b: 40 cm
  h: 45 cm
  bar_count: 3
  b_c: 8 cm
  h_c: 8 cm
  l: 14 cm
  F_n: 0.785 cm^2
  sigma_10: 9000 kgf/cm^2
  E_c: 330000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 2000000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  epsilon_m_u: 0.0003
  gamma_c: 1.7
  gamma_m: 3.4
  M: 6 tf*m
  precast.aggregate: dense
  precast.grade: 500
  precast.slump: 5 cm
  precast.heat_treated: true
  precast.open_perimeter: 72 cm
  precast.humidity: 70 %
  precast.growth: outdoor
  precast.t: 1095 day
expect:
  perimeter_is_of_one_bar: false
verdict: incomplete
