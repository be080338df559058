title:
  en: "Top tendons below the bottom ones"
  ru: "Верхняя напрягаемая арматура ниже нижней"
calculation: cracking.prestress_force
given:
  b: 200 mm
  h: 600 mm
  a: 60 mm
  A_sp: 760 mm^2
  sigma_sp: 540 MPa
  a': 540 mm
  A_sp': 226 mm^2
  sigma_sp': 480 MPa
refuse: "Top tendons below the bottom ones"
refused_by: top_tendons_inside
