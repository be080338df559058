title:
  en: Eccentricity in axial tension
  ru: Эксцентриситет при центральном растяжении
calculation: cracking.width
given:
  action: axial_tension
  category: 2
  b: 220 mm
  h: 240 mm
  A_sp: 849 mm^2
  A_s: 113 mm^2
  steel: strand
  d: 15 mm
  E_s: 180000 MPa
  P: 700 kN
  e_sp: 0 mm
  N: 850 kN
  a_lim1: 0.2 mm
  e_0: 40 mm
expect:
  force_is_central: false
verdict: incomplete
