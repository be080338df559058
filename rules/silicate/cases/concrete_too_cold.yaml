title:
  en: "Concrete below the range of the instruction"
  ru: "Температура ниже области действия инструкции"
calculation: silicate.concrete
given:
  grade: M300
  binder: lime_sand
  humidity: 55 %
  load_duration: long
  reinforced: true
  t_design: -70.5 degC
refuse: "colder than 1.1 allows"
refused_by: temperature_in_scope
