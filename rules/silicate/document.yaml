format: 2
title: "СН 165-76. Инструкция по проектированию бетонных и железобетонных конструкций из плотного силикатного бетона"
edition: "1977"
status: historical
model_written: true
short:
  en: "СН 165-76"
  ru: "СН 165-76"
subscripts: {pr: пр, dl: дл, kr: кр, b: б, bn: бн, ya: я, f: п}
sections:
  "1": {en: "General provisions", ru: "Основные положения"}
  "2": {en: "Materials", ru: "Материалы"}
  "3": {en: "Ultimate limit states", ru: "Предельные состояния первой группы"}
  "4": {en: "Serviceability limit states", ru: "Предельные состояния второй группы"}
  "5": {en: "Detailing", ru: "Конструктивные требования"}
  "a1": {en: "Classes and uses of the concrete", ru: "Классификация и применение бетонов"}
  "a2": {en: "Loss of prestress from creep", ru: "Потери напряжения от ползучести"}

# The inventory is model-labelled, and in the document's own order.
items:
  "1.1": {nature: check, summary: "Scope: temperature range, least unit weight, binders, dense fine aggregate"}
  "1.1.n1": {nature: informative, summary: "Unit weights refer to oven-dry concrete"}
  "1.2": {nature: external, summary: "Base norm governs, with these amendments"}
  "1.3": {nature: compute, summary: "Moisture regime from indoor humidity or climatic zone"}
  "1.4": {nature: check, summary: "Permitted uses by medium and moisture regime"}
  "1.5": {nature: compute, summary: "Aggression: liquids by table 1, gases and solids by another norm"}
  "1.6": {nature: external, summary: "Corrosion protection by another norm, three of its demands waived"}
  "1.7": {nature: compute, summary: "Level of bar protection by moisture regime and medium"}
  "t1": {nature: table, summary: "Aggression class of liquids by five indicators"}
  "t1.n1": {nature: informative, summary: "Weak aggression explained by fifty-year damage depth"}
  "t1.n2": {nature: check, summary: "Table valid for liquids at 0 to 25 degrees"}
  "t1.n3": {nature: compute, summary: "Leaching by soft or hard water counts as harmless"}
  "t1.n4": {nature: compute, summary: "Partial or periodic wetting by alkali or sulphate is strongly aggressive"}
  "t1.n5": {nature: manual, summary: "Unlisted substances need a special study"}
  "1.8": {nature: manual, summary: "Drain members exposed to rain"}
  "1.9": {nature: manual, summary: "Waterproof lining for envelopes wetted from inside"}
  "1.10": {nature: external, summary: "General design rules from concrete, panel and masonry norms"}
  "1.11": {nature: informative, summary: "Points to the transfer stress limit of 1.18"}
  "1.12": {nature: informative, summary: "Points to the transmission length of 2.20"}
  "1.13": {nature: check, summary: "Bounds on initial prestress, allowing for its deviation"}
  "f1": {nature: check, summary: "Prestress bounds for bars"}
  "f2": {nature: check, summary: "Prestress bounds for mechanically tensioned wire"}
  "1.13.u1": {nature: compute, summary: "Deviation under mechanical tensioning"}
  "f3": {nature: compute, summary: "Deviation under electrothermal tensioning"}
  "1.14": {nature: compute, summary: "Control stress at the end of tensioning"}
  "1.15": {nature: compute, summary: "First and second losses; least total and its split"}
  "t2": {nature: table, summary: "Ten prestress losses for pre- and post-tensioning"}
  "t2.u1": {nature: compute, summary: "Relaxation of mechanically tensioned wire"}
  "t2.u2": {nature: compute, summary: "Relaxation of mechanically tensioned bars"}
  "t2.u3": {nature: compute, summary: "Relaxation of electrothermally tensioned bars, not negative"}
  "t2.u4": {nature: compute, summary: "Loss from rapid creep"}
  "t2.u5": {nature: compute, summary: "Coefficient k of the rapid creep loss"}
  "t2.u6": {nature: compute, summary: "Creep loss, pretensioning"}
  "t2.u7": {nature: compute, summary: "Creep loss, post-tensioning"}
  "1.16": {nature: compute, summary: "Reduced shrinkage loss at early age"}
  "f4": {nature: compute, summary: "Time factor of shrinkage"}
  "1.16.n1": {nature: informative, summary: "Better shrinkage methods are allowed"}
  "1.17": {nature: external, summary: "Prestress force and stresses by the base norm, with these losses"}
  "1.18": {nature: check, summary: "Concrete stress at transfer limited by a share of prism strength"}
  "2.1": {nature: check, summary: "Admitted strength, frost and watertightness grades"}
  "2.1.n1": {nature: informative, summary: "Meaning of the strength grade"}
  "2.1.n2": {nature: manual, summary: "Meaning of the frost grade and when to specify it"}
  "2.1.n3": {nature: manual, summary: "Meaning of the watertightness grade and when to specify it"}
  "2.2": {nature: check, summary: "Limits on M150; least grade of heavily loaded columns"}
  "2.3": {nature: external, summary: "Least grade of prestressed members by the base norm"}
  "2.4": {nature: check, summary: "Least frost and watertightness grades"}
  "2.5": {nature: check, summary: "Least unit weight by member and exposure"}
  "t3": {nature: table, summary: "Frost and watertightness grades by exposure, winter temperature, building class"}
  "t3.n1": {nature: external, summary: "Winter design temperature by the base norm"}
  "t3.n2": {nature: check, summary: "Water supply and irrigation works need at least V4"}
  "t3.n3": {nature: check, summary: "Aggressive media need at least V6"}
  "2.6": {nature: check, summary: "Avoid fully hydrated binder in aggressive media"}
  "2.7": {nature: external, summary: "Joint infill is cement concrete graded by the base norm"}
  "2.8": {nature: compute, summary: "Characteristic strengths"}
  "f5": {nature: compute, summary: "Characteristic cube strength"}
  "f6": {nature: compute, summary: "Characteristic prism strength, with a floor"}
  "2.9": {nature: compute, summary: "Design strengths from safety and working-condition factors"}
  "t4": {nature: table, summary: "Characteristic and serviceability strengths by grade"}
  "t5": {nature: table, summary: "Safety factors of concrete"}
  "t6": {nature: table, summary: "Ultimate design strengths by grade"}
  "t7": {nature: table, summary: "Eight working-condition factors of concrete"}
  "t7.n1": {nature: compute, summary: "Which factors reach tension, which only compression"}
  "t7.n2": {nature: compute, summary: "Repeated load: duration factor for strength, cyclic factor for fatigue and cracking"}
  "t7.n3": {nature: compute, summary: "No duration factor at transfer"}
  "2.9.u1": {nature: compute, summary: "Factors already contained in table 6"}
  "t8": {nature: table, summary: "Cyclic factor by stress ratio"}
  "t8.n1": {nature: compute, summary: "Stress ratio of the cycle"}
  "2.10": {nature: compute, summary: "Tensile strength raised by 1.4 for deformations"}
  "t9": {nature: table, summary: "Initial modulus by binder and grade"}
  "t9.n1": {nature: compute, summary: "Layered members: modulus shifted 30 percent adversely"}
  "2.11": {nature: compute, summary: "Initial modulus from table 9 or agreed data"}
  "2.12": {nature: compute, summary: "Ultimate creep characteristic"}
  "f7": {nature: compute, summary: "Tabulated creep times humidity factor"}
  "2.12.u1": {nature: compute, summary: "Humidity factor in three bands"}
  "t10": {nature: table, summary: "Basic creep characteristic by binder and grade"}
  "2.12.n1": {nature: external, summary: "Ambient humidity by the base norm"}
  "2.13": {nature: compute, summary: "Thermal expansion coefficient and its temperature range"}
  "2.14": {nature: compute, summary: "Poisson ratio and shear modulus"}
  "2.15": {nature: compute, summary: "Unit weights for self-weight"}
  "2.16": {nature: check, summary: "Steels by the base norm; no thin high-strength wire or strand as tendons"}
  "2.17": {nature: external, summary: "Steel properties by the base norm"}
  "2.18": {nature: compute, summary: "Transverse steel strength raised by 1.25"}
  "2.19": {nature: compute, summary: "Steel fatigue factor reduced for bar size"}
  "2.19.u1": {nature: compute, summary: "Multiplier from diameter and effective depth"}
  "2.20": {nature: external, summary: "Transmission length by the base norm, with prism strength and losses 1 to 5"}
  "3.1": {nature: external, summary: "Plain concrete strength by the base norm, with k equal to 1"}
  "3.2": {nature: external, summary: "Panel and block walls by other norms"}
  "3.3": {nature: compute, summary: "Critical force of plain concrete members"}
  "f8": {nature: compute, summary: "Critical force, plain concrete"}
  "f9": {nature: compute, summary: "Long-term load factor"}
  "3.3.u1": {nature: compute, summary: "Relative eccentricity with two floors"}
  "f10": {nature: compute, summary: "Least relative eccentricity"}
  "3.4": {nature: external, summary: "Reinforced member strength by the base norm"}
  "3.5": {nature: informative, summary: "Points to sections 1 and 2 for materials and prestress"}
  "3.6": {nature: compute, summary: "Limiting compression depth; constant depends on load duration"}
  "f11": {nature: compute, summary: "Limiting relative compression depth"}
  "3.7": {nature: compute, summary: "Compression zone characteristic"}
  "f12": {nature: compute, summary: "Characteristic, capped at 0.85"}
  "f13": {nature: compute, summary: "Characteristic with indirect reinforcement, capped at 0.9"}
  "3.8": {nature: compute, summary: "Compression steel discounted in a shallow zone"}
  "f14": {nature: compute, summary: "Discount factor, implicit in the zone depth, not negative"}
  "3.9": {nature: compute, summary: "Critical force of slender reinforced members"}
  "f15": {nature: compute, summary: "Critical force, reinforced concrete"}
  "3.10": {nature: compute, summary: "Bar stresses in the general method"}
  "f16": {nature: compute, summary: "Bar stress, shallower compression zone"}
  "f17": {nature: compute, summary: "Bar stress, nearly whole section compressed"}
  "f18": {nature: compute, summary: "Limiting relative depths of a bar layer"}
  "3.11": {nature: compute, summary: "Shear coefficients for the base norm, and two caps"}
  "3.11.u1": {nature: compute, summary: "Cap on shear carried by concrete"}
  "3.11.u2": {nature: compute, summary: "Cap on shear without stirrups"}
  "3.12": {nature: compute, summary: "Corbel coefficient and cap"}
  "3.12.u1": {nature: compute, summary: "Cap on corbel shear"}
  "3.13": {nature: compute, summary: "Corbel moment raised by a quarter"}
  "3.14": {nature: external, summary: "Fatigue by the base norm, with tables 8 and 11"}
  "t11": {nature: table, summary: "Modular ratio under repeated load; no M150 or M250"}
  "4.1": {nature: external, summary: "Crack formation by the base norm, with substitutions"}
  "4.2": {nature: compute, summary: "Width of normal cracks, by category and load duration"}
  "f19": {nature: compute, summary: "Crack width at the steel centroid"}
  "4.2.u1": {nature: compute, summary: "Load duration factor"}
  "4.2.u2": {nature: compute, summary: "Slip modulus by binder"}
  "f20": {nature: compute, summary: "Factor K with a compression zone, at least 0.4"}
  "f21": {nature: compute, summary: "Factor K in full tension, at least 0.4"}
  "4.2.u3": {nature: compute, summary: "Effective depth over total depth"}
  "4.2.u4": {nature: compute, summary: "Relative compression depth"}
  "4.2.u5": {nature: compute, summary: "Steel stiffness ratio"}
  "4.2.u6": {nature: compute, summary: "Multiplier for the outermost bar row"}
  "f22": {nature: compute, summary: "Short-term width from three load states"}
  "4.3": {nature: compute, summary: "Steel stress at a crack"}
  "f23": {nature: compute, summary: "Steel stress, axial tension"}
  "f24": {nature: compute, summary: "Steel stress with a compression zone"}
  "f25": {nature: compute, summary: "Steel stress, tension at small eccentricity"}
  "4.3.u1": {nature: compute, summary: "Distance between the two steel layers"}
  "4.4": {nature: check, summary: "Initial cracks reach at most half the depth"}
  "f26": {nature: compute, summary: "Depth of initial cracks"}
  "4.5": {nature: compute, summary: "Where inclined cracks are checked; three load states"}
  "4.6": {nature: compute, summary: "Inclined crack width at the longitudinal steel"}
  "f27": {nature: compute, summary: "Width from bending and shear terms"}
  "4.7": {nature: external, summary: "Inclined crack width at the neutral axis by the base norm"}
  "4.8": {nature: external, summary: "Crack closure by the base norm; prestress cut 15 percent with initial cracks"}
  "4.9": {nature: informative, summary: "Deformations follow from curvatures, counted from the unstressed state"}
  "4.10": {nature: informative, summary: "Assumptions: plane sections, linear stresses, tension stiffening"}
  "4.11": {nature: compute, summary: "Uncracked or closed regions count as solid, under unfactored loads"}
  "4.12": {nature: compute, summary: "Modulus reduction for inelastic strain"}
  "4.12.u1": {nature: compute, summary: "Reduction under short-term load"}
  "f28": {nature: compute, summary: "Reduction under long-term load"}
  "f29": {nature: compute, summary: "Reduction under repeated load"}
  "4.13": {nature: informative, summary: "Tension stiffening enters through the steel modulus"}
  "4.14": {nature: check, summary: "Shear deflection counts when span is under ten depths"}
  "4.15": {nature: informative, summary: "Points to the allowances for initial cracks"}
  "4.16": {nature: compute, summary: "Curvature of an uncracked transformed section"}
  "f30": {nature: compute, summary: "Elastic curvature with reduced modulus"}
  "4.17": {nature: compute, summary: "Total uncracked curvature; increases for closed and initial cracks"}
  "f31": {nature: compute, summary: "Short-term plus long-term curvature less creep camber"}
  "4.18": {nature: compute, summary: "Cracked curvature; substitute moment and resultant force; second-order iteration"}
  "f32": {nature: compute, summary: "Curvature of a cracked section"}
  "t12": {nature: table, summary: "Factor theta by bar surface and load duration"}
  "4.19": {nature: compute, summary: "Tension stiffening factor, its floors, unity under repeated load"}
  "f33": {nature: compute, summary: "Tension stiffening factor"}
  "f34": {nature: compute, summary: "Cracking moment of the concrete alone"}
  "f35": {nature: compute, summary: "Plastic section modulus, general"}
  "f36": {nature: compute, summary: "Neutral axis just before cracking, implicit"}
  "f37": {nature: compute, summary: "Plastic section modulus, approximate"}
  "f38": {nature: compute, summary: "Tension flange ratio"}
  "f39": {nature: compute, summary: "Compression flange ratio"}
  "f40": {nature: compute, summary: "Reference moment, plain bending"}
  "f41": {nature: compute, summary: "Reference moment with axial force or prestress"}
  "4.19.u1": {nature: compute, summary: "Criterion of a large compression flange"}
  "f42": {nature: compute, summary: "Reference moment with a large compression flange"}
  "4.19.n1": {nature: compute, summary: "Tension flange overhang limited to twice its thickness"}
  "4.19.n2": {nature: compute, summary: "Absent flanges contribute nothing"}
  "4.20": {nature: compute, summary: "Compression depth of a cracked section"}
  "f43": {nature: compute, summary: "Quadratic for the depth in plain bending"}
  "f44": {nature: compute, summary: "Cubic for the depth with axial force or prestress"}
  "f45": {nature: compute, summary: "Five dimensionless section ratios"}
  "f46": {nature: compute, summary: "Eccentricity of the resultant from the tension steel"}
  "4.20.n1": {nature: compute, summary: "Section without compression flange"}
  "4.20.n2": {nature: compute, summary: "Neutral axis in the flange: solve again as a wide rectangle"}
  "4.20.n3": {nature: compute, summary: "Section without compression steel"}
  "4.21": {nature: compute, summary: "Lever arm"}
  "f47": {nature: compute, summary: "Lever arm of rectangular and flanged sections"}
  "4.21.n1": {nature: informative, summary: "Meaning of the lever arm in the simplest section"}
  "4.22": {nature: compute, summary: "Total cracked curvature; floors; increase for initial cracks"}
  "f48": {nature: compute, summary: "Three load states less creep camber"}
  "f49": {nature: compute, summary: "Creep camber curvature"}
  "f50": {nature: compute, summary: "Creep strains from creep losses"}
  "4.22.u1": {nature: compute, summary: "Total curvature without short-term loads"}
  "4.23": {nature: external, summary: "Deflections by the base norm, with these curvatures and moduli"}
  "4.23.u1": {nature: compute, summary: "Creep factor of the shear deflection"}
  "5.1": {nature: external, summary: "Detailing as for heavy concrete in the base norm"}
  "5.2": {nature: compute, summary: "Cover increased by 5 mm when wet or aggressive"}
  "5.3": {nature: check, summary: "Least two-sided mesh in bearing wall panels"}
  "5.4": {nature: check, summary: "Least diameter and tie spacing of nominal bars"}
  "a1.1": {nature: table, summary: "Classes and uses by unit weight"}
  "a1.2": {nature: table, summary: "Classes and uses by binder"}
  "a1.3": {nature: table, summary: "Classes and uses by aggregate kind"}
  "a1.4": {nature: table, summary: "Classes and uses by aggregate size"}
  "a1.5": {nature: table, summary: "Classes and uses by lime hydration"}
  "a1.n1": {nature: informative, summary: "Up to a fifth of additives keeps the binder's name"}
  "a2.f1": {nature: compute, summary: "Whole creep loss"}
  "a2.f2": {nature: compute, summary: "Tendon ratio"}
  "a2.f3": {nature: compute, summary: "Fibre position factor, with signed distance"}
  "a2.f4": {nature: compute, summary: "Creep function"}
  "a2.f5": {nature: compute, summary: "Creep characteristic at time t"}
  "a2.f6": {nature: compute, summary: "Time factor of creep"}
  "a2.t1": {nature: table, summary: "Nonlinearity factor by stress level"}
  "a2.t2": {nature: table, summary: "Time factor of creep, tabulated"}
  "a2.t3": {nature: table, summary: "Creep function, tabulated in two arguments"}
  "a2.t3.n1": {nature: compute, summary: "Interpolate in both arguments"}
  "a2.u1": {nature: compute, summary: "Unknown loading age is taken as 100 days"}
  "a2.f7": {nature: compute, summary: "Pretensioning: rapid creep is deducted"}
  "a2.u2": {nature: compute, summary: "No creep loss without compression or with a non-positive position factor"}
