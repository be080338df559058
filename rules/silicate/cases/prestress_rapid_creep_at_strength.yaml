title:
  en: "Rapid creep at the prism strength itself"
  ru: "Быстронатекающая ползучесть при обжатии, равном призменной прочности"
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
  F_n: 7.6 cm^2
  F_n': 0 cm^2
  F: 1070 cm^2
  I_p: 235000 cm^4
  e_0n: 18.5 cm
  y: 18.5 cm
  sigma_bn: 245 kgf/cm^2
  sigma_bn_max: 260 kgf/cm^2
  transfer_limit: 0.65
# The stress ratio is 1, so the loss is k = 520 + 1.3·(245 - 140).
expect:
  sigma_6: 656.5 kgf/cm^2
tolerance: 0.01%
