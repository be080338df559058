title:
  en: "Concrete above the range of the instruction"
  ru: "Температура выше области действия инструкции"
calculation: silicate.concrete
given:
  grade: M300
  binder: lime_sand
  humidity: 55 %
  load_duration: long
  reinforced: true
  t_design: 50.4 degC
refuse: "hotter than 1.1 allows"
refused_by: temperature_in_scope
