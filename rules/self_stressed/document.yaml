format: 1
title: "Пособие по проектированию самонапряженных железобетонных конструкций (к СНиП 2.03.01-84)"
edition: "НИИЖБ, ЦНИИпромзданий, 1986"
status: historical
model_written: true
short:
  en: "Self-stressed concrete manual"
  ru: "Пособие по самонапряжённым конструкциям"
sections:
  "1": {en: "General provisions", ru: "Общие положения"}
  "2": {en: "Materials", ru: "Материалы"}
  "3": {en: "Stresses from self-stressing", ru: "Напряжения при самонапряжении"}
  "4": {en: "Design of members", ru: "Расчёт элементов"}
  "5": {en: "Force calibration", ru: "Силовая калибровка"}
  "6": {en: "Detailing", ru: "Конструктивные требования"}
  "a1": {en: "Measuring the self-stress of concrete", ru: "Определение самонапряжения бетона"}
  "a3": {en: "The direct design method", ru: "Прямой метод расчёта"}

# The inventory is model-labelled, and in the document's own order.
items:
  "preface": {nature: informative, summary: "Purpose and authorship"}
  "1.1": {nature: check, summary: "Scope: concrete kinds, density from D1400, -70 to +50 degC"}
  "1.1.n1": {nature: external, summary: "Hydraulic, bridge, road and special works follow other norms"}
  "1.2": {nature: informative, summary: "Where self-stressing pays off"}
  "1.3": {nature: external, summary: "Design as ordinary concrete by the СНиП"}
  "1.4": {nature: check, summary: "Aggressive media; fibre in the cover above 5000 mg/L of sulphate"}
  "1.5": {nature: manual, summary: "Observe the production technology"}
  "2.1": {nature: check, summary: "Cements NC-20 and NC-40; NC-10 conditionally"}
  "2.2": {nature: check, summary: "Admitted classes and grades; watertightness from W12"}
  "2.2.n1": {nature: informative, summary: "Class means strength guaranteed at 0.95"}
  "2.2.n2": {nature: informative, summary: "Grade means prism self-stress at 1% steel"}
  "2.2.n3": {nature: check, summary: "Grades above Sp2 need NC-40"}
  "2.2.n4": {nature: check, summary: "Top grade of each cement is for wet service"}
  "2.2.n5": {nature: informative, summary: "Pointer to 3.4 and 4.6"}
  "2.3": {nature: external, summary: "Least class by kind of steel"}
  "2.4": {nature: external, summary: "Compressive strengths and their factors"}
  "2.5": {nature: compute, summary: "Tensile strengths and modulus, by compressive or tensile class"}
  "2.5.n1": {nature: compute, summary: "Thin walls: tensile gain of 30% at 90 days, 40% at 180"}
  "2.6": {nature: external, summary: "Service factors on design strengths"}
  "2.7": {nature: compute, summary: "Design self-stress from the grade"}
  "t1": {nature: table, summary: "Tensile strengths and modulus by compressive class"}
  "t2": {nature: table, summary: "Design tensile strength by tensile class"}
  "t2.n1": {nature: informative, summary: "Cells of tables 1 and 2 give MPa, then kgf/cm2"}
  "t3": {nature: table, summary: "Design self-stress by grade"}
  "2.8": {nature: check, summary: "Preferred and admitted steel classes"}
  "2.9": {nature: external, summary: "Choice of steel"}
  "2.10": {nature: external, summary: "Steel strengths and factors"}
  "3.1": {nature: compute, summary: "Uniform self-stress of the concrete in a member"}
  "f1": {nature: compute, summary: "Self-stress as a product of three factors"}
  "f2": {nature: compute, summary: "Factor for the steel ratio"}
  "3.1.u1": {nature: table, summary: "Factor for steel in one, two or three directions"}
  "f3": {nature: compute, summary: "Factor for eccentric steel"}
  "3.1.n1": {nature: compute, summary: "Direction factor is 1 on NC-20"}
  "3.1.n2": {nature: compute, summary: "Eccentricity factor is 1 where bowing is impossible"}
  "3.2": {nature: manual, summary: "Joints: restraint taken as equivalent steel"}
  "3.3": {nature: compute, summary: "Steel prestress from equilibrium"}
  "f4": {nature: compute, summary: "Prestress in S, any section"}
  "f5": {nature: compute, summary: "Prestress in S', any section"}
  "f6": {nature: compute, summary: "Prestress in S, rectangle"}
  "f7": {nature: compute, summary: "Prestress in S', rectangle"}
  "3.4": {nature: check, summary: "Prestress at decompression within 0.8 R_s,ser"}
  "f8": {nature: compute, summary: "Stress in S at decompression"}
  "f9": {nature: compute, summary: "Stress in S' at decompression"}
  "3.5": {nature: compute, summary: "Losses are shrinkage plus creep only"}
  "3.6": {nature: compute, summary: "Creep loss of the СНиП times a humidity factor"}
  "f10": {nature: compute, summary: "Humidity factor for creep"}
  "3.7": {nature: compute, summary: "Shrinkage loss"}
  "f11": {nature: compute, summary: "Shrinkage loss from strain and size"}
  "f12": {nature: compute, summary: "Size factor, not below 0.4"}
  "t4": {nature: table, summary: "Shrinkage strain by cement, grade and humidity"}
  "t4.n1": {nature: compute, summary: "Times 0.8 under alternating humidity"}
  "t4.n2": {nature: compute, summary: "Times 0.6 with steel in two or three directions"}
  "t4.n3": {nature: check, summary: "Sp2 on NC-20 and Sp4 on NC-40 only in constant wet"}
  "3.8": {nature: compute, summary: "No shrinkage loss in wet service after 4 days of wetting"}
  "4.1": {nature: external, summary: "Choice of structural scheme"}
  "4.2": {nature: manual, summary: "Composite members are continuous until the contact decompresses"}
  "4.3": {nature: external, summary: "Both groups of limit states apply"}
  "4.4": {nature: external, summary: "Strength by the СНиП with this document's materials"}
  "4.5": {nature: compute, summary: "Cased spiral columns, slenderness to 35, load within the core"}
  "f13": {nature: compute, summary: "Reduced prism strength with the casing"}
  "f14": {nature: compute, summary: "Spiral efficiency raised by self-stress"}
  "4.5.u1": {nature: compute, summary: "Casing area ratio; casing strength as yield over 1.05"}
  "4.6": {nature: compute, summary: "Cracking by the СНиП; stirrup stress less its prestress; direct method allowed"}
  "4.7": {nature: compute, summary: "Prestressing force after losses; linear over the transfer length"}
  "4.8": {nature: compute, summary: "Inclined cracks: self-stress found for each direction"}
  "4.9": {nature: check, summary: "Crack closure needs 0.2 MPa of compression"}
  "4.10": {nature: compute, summary: "Joints: no tension across the contact; bond equals the compression"}
  "4.11": {nature: compute, summary: "Expansion strains, linear over the depth"}
  "f15": {nature: compute, summary: "Strains at both steel layers"}
  "4.12": {nature: compute, summary: "Curvature and camber; deducted from the total curvature"}
  "f16": {nature: compute, summary: "Curvature from self-stress"}
  "f17": {nature: compute, summary: "Camber as the rise of an arc"}
  "5.1": {nature: informative, summary: "What force calibration is"}
  "5.2": {nature: compute, summary: "Central stop: eccentricity 1.5 e_s falling to the ends; k_e is 1"}
  "5.2.u1": {nature: compute, summary: "Triangular law of the eccentricity"}
  "5.3": {nature: compute, summary: "Pack: parabolic eccentricity; k_e is 1"}
  "f18": {nature: compute, summary: "Eccentricity along a member of a pack"}
  "5.4": {nature: compute, summary: "Steel stresses after calibration, from equilibrium"}
  "6.1": {nature: external, summary: "General detailing"}
  "6.2": {nature: check, summary: "Over 40 cm thick: wetting ducts within 25 cm"}
  "6.3": {nature: manual, summary: "Steel in two or three directions"}
  "6.4": {nature: manual, summary: "Leave the member free to expand"}
  "6.5": {nature: manual, summary: "Sliding layers and movement joints"}
  "6.6": {nature: check, summary: "Joint steel; loop laps of 15d or 10d"}
  "6.7": {nature: manual, summary: "Tie the parts so that joints compress them"}
  "6.8": {nature: manual, summary: "Steel edging to anchor the bars"}
  "6.9": {nature: check, summary: "Tapered ends at least twice as long as thick"}
  "a1.1": {nature: informative, summary: "Purpose of the prism test"}
  "a1.2": {nature: check, summary: "Prisms 10x10x40 cm, restraint equal to 1% steel"}
  "a1.3": {nature: manual, summary: "Test equipment"}
  "a1.4": {nature: external, summary: "Mould standard"}
  "a1.5": {nature: manual, summary: "Zero reading at one temperature"}
  "a1.6": {nature: manual, summary: "Assembly of the mould"}
  "a1.7": {nature: manual, summary: "Place of control; casting by the ГОСТ"}
  "a1.8": {nature: manual, summary: "Cover against drying"}
  "a1.9": {nature: check, summary: "Curing: 20±2 degC to 8-15 MPa, a day at least, then wet"}
  "a1.10": {nature: manual, summary: "Ages at which readings are taken"}
  "a1.11": {nature: compute, summary: "Self-stress of one prism"}
  "a1.11.u1": {nature: compute, summary: "Strain times 0.01 times the steel modulus"}
  "a1.12": {nature: compute, summary: "Mean of three prisms"}
  "ex1": {nature: example, summary: "Tank wall in eccentric tension"}
  "ex2": {nature: example, summary: "Steel-cased pipe: thickness, steel, cracking"}
  "ex3": {nature: example, summary: "Roof I-beam: variants, strength, principal stresses"}
  "a2.t1": {nature: example, summary: "Example 3: bottom steel force by variant"}
  "a2.t2": {nature: example, summary: "Example 3: top steel force and its share"}
  "a2.t3": {nature: example, summary: "Example 3: total force and beam mass"}
  "a2.t4": {nature: example, summary: "Example 3: edge stresses"}
  "a2.t4.n1": {nature: example, summary: "Example 3: variants above R_bn are rejected"}
  "a2.t5": {nature: example, summary: "Example 3: steel and concrete quantities"}
  "a2.t6": {nature: example, summary: "Example 3: cost of materials"}
  "ex4": {nature: example, summary: "Warehouse floor: thickness and steel"}
  "ex5": {nature: example, summary: "Penstock of 7.5 m, two wall thicknesses"}
  "a2.t7": {nature: example, summary: "Example 5: ring force coefficients"}
  "a2.t8": {nature: example, summary: "Example 5: forces in the 330 mm wall"}
  "a2.t9": {nature: example, summary: "Example 5: forces in the 400 mm wall"}
  "a3.s1": {nature: informative, summary: "Why and where to use the direct method"}
  "a3.1": {nature: informative, summary: "Two load systems of opposite sign"}
  "a3.2": {nature: compute, summary: "Reference state with a triangular stress diagram"}
  "a3.f1": {nature: compute, summary: "Steel forces in the reference state"}
  "a3.3": {nature: informative, summary: "Generalised section in relative measures"}
  "a3.4": {nature: compute, summary: "Multipliers and relative forces"}
  "a3.f2": {nature: compute, summary: "Force and moment multipliers"}
  "a3.f3": {nature: compute, summary: "Relative steel forces"}
  "a3.5": {nature: compute, summary: "Equilibrium at cracking under both load systems"}
  "a3.f4": {nature: compute, summary: "Relative force in the bottom steel"}
  "a3.f5": {nature: compute, summary: "Relative force in the top steel"}
  "a3.f6": {nature: compute, summary: "Determinant of the pair"}
  "a3.f7": {nature: compute, summary: "Share carried by the concrete"}
  "a3.6": {nature: compute, summary: "Optimal depth from uniform compression"}
  "a3.f8": {nature: compute, summary: "Steel forces balance the self-stress"}
  "a3.6.u1": {nature: compute, summary: "Each force as moment, axial and constant terms"}
  "a3.f9": {nature: compute, summary: "Summed equation in the multipliers"}
  "a3.t1": {nature: table, summary: "Coefficients F and B by flange area and depth"}
  "a3.t1.n1": {nature: compute, summary: "Reversed load reads the table by the bottom flange"}
  "a3.t1.n2": {nature: compute, summary: "Relative flange depth gamma"}
  "a3.6.u2": {nature: compute, summary: "Quadratic in the depth"}
  "a3.7": {nature: compute, summary: "Steel areas; optional 0.97; no losses in water"}
  "a3.f10": {nature: compute, summary: "Area of the bottom steel"}
  "a3.f11": {nature: compute, summary: "Area of the top steel"}
  "a3.8": {nature: informative, summary: "High tensile strength of this concrete"}
  "a3.9": {nature: compute, summary: "Rectangular special case"}
  "a3.9.u1": {nature: compute, summary: "Flange measures vanish"}
  "a3.f4'": {nature: compute, summary: "Bottom steel force, rectangle"}
  "a3.f5'": {nature: compute, summary: "Top steel force, rectangle"}
  "a3.f6'": {nature: compute, summary: "Determinant, rectangle"}
  "a3.f7'": {nature: compute, summary: "Concrete share, rectangle"}
  "a3.10": {nature: check, summary: "Edge compression at cracking"}
  "a3.f12": {nature: check, summary: "Top edge stress below R_bn"}
  "a3.f13": {nature: check, summary: "Bottom edge stress below R_bn"}
  "a3.f14": {nature: compute, summary: "Total relative tension, service load"}
  "a3.f14'": {nature: compute, summary: "Total relative tension, reversed load"}
  "a3.11": {nature: check, summary: "Bending strength of the chosen section"}
  "a3.f15": {nature: check, summary: "Moment capacity about the bottom face"}
  "a3.f16": {nature: compute, summary: "Depth of the compression zone"}
  "a3.f16'": {nature: check, summary: "Approximate capacity of a flanged section"}
  "a3.f17": {nature: check, summary: "Ratio of first moments below 0.8"}
  "a3.12": {nature: compute, summary: "Principal stresses in the web"}
  "a3.f18": {nature: compute, summary: "Section area"}
  "a3.f19": {nature: compute, summary: "Second moment of area"}
  "a3.f20": {nature: compute, summary: "First moment above a level"}
  "a3.12.u1": {nature: compute, summary: "Relative height of the centroid"}
  "a3.f21": {nature: compute, summary: "Longitudinal stress from prestress"}
  "a3.f22": {nature: compute, summary: "Shear stress"}
  "a3.f23": {nature: compute, summary: "Principal stresses under two-way prestress"}
  "a3.s2": {nature: manual, summary: "Advice on choosing relative dimensions"}
  "a3.s2.u1": {nature: check, summary: "Advised flange areas by kind of member"}
  "a3.s2.u2": {nature: compute, summary: "Heavy, medium or light loading by shear span"}
  "a3.t2": {nature: table, summary: "Advised depth to span ratios"}
  "a3.s2.u3": {nature: check, summary: "Advised flange positions"}
  "a3.s2.u4": {nature: check, summary: "Advised steel positions"}
  "a3.s3": {nature: manual, summary: "Order of design: variants, cost, final checks"}
  "a3.s3.u1": {nature: compute, summary: "Gamma is twice the top flange position"}
