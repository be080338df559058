title:
  en: Precast element that dried for months before casting
  ru: Сборный элемент, месяцами высыхавший до омоноличивания
calculation: composite_cracking.normal_cracks
given:
  b_c: 15 cm
  h_c: 44 cm
  b_m: 150 cm
  h_m: 6 cm
  F_n: 3.64 cm^2
  a_n: 6 cm
  E_c: 300000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 1800000 kgf/cm^2
  R_c_r: 18 kgf/cm^2
  R_c_pr: 225 kgf/cm^2
  sigma_10: 9010 kgf/cm^2
  gamma_c: 2.3
  gamma_m: 3.65
  M_1: 2.8524 tf*m
  M: 9.3351 tf*m
  M_dl: 9.3351 tf*m
  precast.aggregate: dense
  precast.grade: 400
  precast.slump: 5 cm
  precast.heat_treated: true
  precast.strength_ratio: 1
  precast.age: 270 day
  precast.open_perimeter: 103 cm
  precast.humidity: 70 %
  precast.growth: outdoor
  precast.t: 1095 day
  cast.aggregate: dense
  cast.grade: 200
  cast.slump: 5 cm
  cast.heat_treated: false
  cast.strength_ratio: 1
  cast.age: 90 day
  cast.open_perimeter: 285 cm
  cast.humidity: 70 %
  cast.growth: outdoor
  cast.t: 1095 day
expect:
  precast_is_fresh: false
verdict: incomplete
