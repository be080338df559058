title:
  en: "Zone above its limit"
  ru: "Сжатая зона выше граничной"
calculation: silicate.compression_zone
given:
  grade: M150
  load_duration: long
  sigma_A: 3600 kgf/cm^2
  b: 30 cm
  h: 38 cm
  a: 4 cm
  F_a: 7.6 cm^2
  R_a: 3600 kgf/cm^2
  N: 3 tf
verdict: incomplete
