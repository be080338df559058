title:
  en: A tensile strength that the tables lack
  ru: Сопротивление растяжению, которого нет в таблицах
calculation: snip_2_03_01.concrete
given:
  concrete_class: B50
find:
- R_bt
refuse: out_of_scope
refused_by: R_bt
