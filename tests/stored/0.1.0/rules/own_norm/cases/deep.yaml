title: Too deep
calculation: own_norm.beam
given: {b: 200 mm, h: 700 mm, M: 8 kN*m}
refuse: The norm ends at 600 mm
refused_by: depth
