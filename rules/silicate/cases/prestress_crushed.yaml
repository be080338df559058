title:
  en: "Concrete stressed beyond its prism strength"
  ru: "Обжатие выше призменной прочности"
calculation: silicate.prestress
given:
  grade: M400
  binder: lime_sand
  humidity: 75 %
  E_a: 1900000 kgf/cm^2
  F_n: 9.8 cm^2
  F_n': 2.3 cm^2
  F: 1150 cm^2
  I_p: 260000 cm^4
  e_0n: 14 cm
  y: 19 cm
  sigma_bn: 245.5 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: bar
  sigma_0: 5700 kgf/cm^2
  R_aII: 6300 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 260 kgf/cm^2
  transfer_limit: 0.65
refuse: "beyond table 1 of appendix 2"
refused_by: stress_below_strength
