title:
  en: "Allowed short-term width below 0.05 mm"
  ru: "Допустимое непродолжительное раскрытие меньше 0,05 мм"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  steel: ribbed_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 140 kN*m
  a_lim1: 0.0499 mm
  a_lim2: 0.3 mm
refuse: "Allowed short-term width below 0.05 mm"
refused_by: short_limit_in_range
