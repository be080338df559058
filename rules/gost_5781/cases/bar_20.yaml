# The expected values are those of the tables.
title:
  en: A bar of 20 mm
  ru: Стержень диаметром 20 мм
calculation: gost_5781.bar
given:
  d: 20 mm
expect:
  A: 314.16 mm^2
  mass: 2.47 kg/m
tolerance: 0.05%
