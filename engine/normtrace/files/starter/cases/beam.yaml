title: Plain beam, 200 by 400
calculation: my_norm.bending
given:
  b: 200 mm
  h: 400 mm
  M: 8 kN*m
  R_t: 1.8 MPa
# Work these out without the rules. Here: 6 * M / (b * h^2).
expect:
  sigma: 1.5 MPa
  strength: true
