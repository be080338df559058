# W = 200 * 400^2 / 6 mm^3, and R = 0.8 * 1.5 MPa.
format: 1
title: Wet beam
calculation: own_norm.beam
given: {b: 200 mm, h: 400 mm, M: 8 kN*m, exposure: wet}
expect: {short_term: 1.5 MPa, long_term: 0.75 MPa, R: 1.2 MPa, strength: false}
