title:
  en: "Wire tensioned electrothermally"
  ru: "Электротермическое натяжение проволоки"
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
  sigma_bn: 110 kgf/cm^2
  tensioning: on_abutments
  method: electrothermal
  tendon: wire
  sigma_0: 5700 kgf/cm^2
  R_aII: 15000 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 159.25 kgf/cm^2
  transfer_limit: 0.65
  l: 6 m
refuse: "(2) covers only mechanical tensioning"
refused_by: wire_is_jacked
