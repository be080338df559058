title:
  en: "Tension that the steel just balances"
  ru: "Растяжение, которое целиком уравновешено арматурой"
calculation: silicate.compression_zone
given:
  grade: M300
  load_duration: short
  sigma_A: 3600 kgf/cm^2
  b: 30 cm
  h: 50 cm
  a: 4 cm
  a': 3.5 cm
  F_a: 7.6 cm^2
  F_a': 2.26 cm^2
  R_a: 3600 kgf/cm^2
  R_as: 3400 kgf/cm^2
  N: -27.36 tf
refuse: "no compression zone"
refused_by: zone_exists
