# Worked out apart from the rules: r = 27560.5 cm^3 / 2564.27 cm^2 and M_crc = 1.6 MPa * 1.75 * 27560.5 cm^3.
title:
  en: "Heavily loaded beam without prestress keeps its whole core distance"
  ru: "Сильно нагруженная балка без обжатия с полным ядровым расстоянием"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 400 mm
  h: 600 mm
  A_s: 1232 mm^2
  a: 45 mm
  A_s': 1232 mm^2
  a': 45 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  M: 400 kN*m
expect:
  phi: 1
  r: 107.479 mm
  M_crc: 77.1693 kN*m
  no_cracks: false
tolerance: 0.01%
