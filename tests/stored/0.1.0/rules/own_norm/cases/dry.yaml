title: Dry beam
calculation: own_norm.beam
given: {b: 20 cm, h: 0.4 m, M: 4 kN*m}
expect: {short_term: 0.75 MPa, R: 1.5 MPa, strength: true, extra_area: null}
