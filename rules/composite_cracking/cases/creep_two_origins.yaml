title:
  en: Creep for 20 days and shrinkage for 110, slow growth
  ru: Ползучесть за 20 суток и усадка за 110 при медленном нарастании
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 200
  slump: 5 cm
  heat_treated: false
  E: 240000 kgf/cm^2
  strength_ratio: 1
  age: 90 day
  open_perimeter: 285 cm
  F: 900 cm^2
  ignore_humidity: false
  humidity: 70 %
  growth: slow
  t: 20 day
  t_u: 110 day
expect:
  phi: 0.42825
  epsilon_u: 0.0002189
verdict: none
