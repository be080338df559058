title:
  en: Tie with its steel in mm² typed as cm²
  ru: 'Растянутый элемент: площадь арматуры в мм² записана как см²'
calculation: cracking.axial_tension
given:
  A: 200000 mm^2
  A_s: 900 cm^2
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  sigma_6: 0 MPa
  sigma_8: 0 MPa
  sigma_9: 0 MPa
  N: 250 kN
expect:
  steel_share_is_real: false
verdict: incomplete
