title:
  en: "Tendon area far too large for the section"
  ru: "Площадь напрягаемой арматуры намного больше возможной в сечении"
calculation: silicate.prestress
given:
  grade: M400
  binder: lime_sand
  humidity: 60 %
  tensioning: on_abutments
  method: mechanical
  tendon: bar
  sigma_0: 5200 kgf/cm^2
  R_aII: 6000 kgf/cm^2
  E_a: 2000000 kgf/cm^2
  sigma_3: 330 kgf/cm^2
  sigma_4: 0 kgf/cm^2
  sigma_5: 300 kgf/cm^2
  F_n: 140 cm^2
  F_n': 0 cm^2
  F: 1070 cm^2
  I_p: 235000 cm^4
  e_0n: 18.5 cm
  y: 18.5 cm
  sigma_bn: 68 kgf/cm^2
  sigma_bn_max: 80 kgf/cm^2
  transfer_limit: 0.65
verdict: incomplete
