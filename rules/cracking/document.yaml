format: 1
title: "В. А. Биленко. Железобетонные и каменные конструкции, лекция 14 (темы 17 и 18)"
edition: "по СНиП 2.03.01-84"
status: historical
model_written: true
short:
  en: "Биленко, lecture 14"
  ru: "Биленко, лекция 14"
sections:
  "17": {en: "Formation of cracks", ru: "Образование трещин"}
  "18": {en: "Width of cracks", ru: "Раскрытие трещин"}

# The inventory is model-labelled, and in the document's own order.
items:
  "17.1": {nature: informative, summary: "Stress state assumed just before cracking"}
  "17.1.u1": {nature: compute, summary: "Tendon stress just before cracking"}
  "17.1.u2": {nature: compute, summary: "Compression of untensioned steel from shrinkage and creep"}
  "17.2": {nature: informative, summary: "Three categories of crack resistance"}
  "17.2.s1": {nature: manual, summary: "Check normal sections, and inclined ones under shear"}
  "17.2.s2": {nature: check, summary: "What cracking each category allows"}
  "17.2.s3": {nature: informative, summary: "Loads that define short-term and long-term opening"}
  "17.2.s4": {nature: check, summary: "Allowed widths lie within 0.05 to 0.4 mm"}
  "17.2.s5": {nature: manual, summary: "Category of prestressed members by their service conditions"}
  "17.2.s6": {nature: check, summary: "Members without prestress are category 3"}
  "17.2.s7": {nature: manual, summary: "Factored loads for category 1, unfactored otherwise"}
  "17.3": {nature: informative, summary: "Crack formation in axial tension"}
  "f17.1": {nature: check, summary: "Axial force within the cracking force"}
  "f17.2": {nature: compute, summary: "Cracking force of a tie"}
  "17.3.u1": {nature: compute, summary: "P as the steel resultant; negative without prestress"}
  "17.4": {nature: informative, summary: "Normal crack formation by the core-point method"}
  "f17.4": {nature: check, summary: "Core moment within the cracking moment"}
  "f17.5": {nature: compute, summary: "Precompression of the bottom face (restored)"}
  "17.4.u1": {nature: compute, summary: "Elastic section modulus"}
  "f17.6": {nature: informative, summary: "Derivation: cracking moment in two parts"}
  "f17.7": {nature: informative, summary: "Derivation: decompression moment"}
  "f17.8": {nature: compute, summary: "Core moment of the prestressing force"}
  "17.4.u2": {nature: compute, summary: "Core distance in bending without prestress"}
  "17.4.u3": {nature: compute, summary: "Core distance reduced by phi, 0.7 to 1 (restored)"}
  "f17.9": {nature: informative, summary: "Derivation: moment carried by concrete in tension"}
  "17.4.u4": {nature: compute, summary: "Elastoplastic modulus; gamma 1.75 without a tension flange"}
  "f17.10": {nature: compute, summary: "Cracking moment in service"}
  "17.4.u5": {nature: compute, summary: "External core moment for the three actions"}
  "f17.11": {nature: compute, summary: "Cracking moment of the top face in manufacture"}
  "17.5": {nature: informative, summary: "Formation of inclined cracks"}
  "17.5.s1": {nature: manual, summary: "Choice of sections along the member"}
  "17.5.s2": {nature: compute, summary: "Levels checked: centroid and underside of the compression flange"}
  "17.5.s3": {nature: compute, summary: "Reduced prestress within the transfer length"}
  "f17.12": {nature: check, summary: "Principal tension within the reduced strength"}
  "17.5.u1": {nature: compute, summary: "Biaxial factor gamma_b4 with its bounds (restored)"}
  "17.5.u2": {nature: compute, summary: "Principal stresses (restored)"}
  "18.1": {nature: informative, summary: "Basis of the crack width check"}
  "18.1.s1": {nature: check, summary: "Which width checks each category needs"}
  "18.1.s2": {nature: manual, summary: "Unfactored loads for width and closure"}
  "f18.1": {nature: check, summary: "Width within its limit"}
  "18.1.s3": {nature: external, summary: "Allowed widths come from table 2 of the norm"}
  "18.1.s4": {nature: compute, summary: "Category 2: short-term width under the full load"}
  "18.1.s5": {nature: compute, summary: "Category 3: long-term width under sustained loads"}
  "f18.2": {nature: compute, summary: "Short-term width from three parts (restored; labelled 18.3)"}
  "18.2": {nature: informative, summary: "Width of normal cracks"}
  "f18.3": {nature: informative, summary: "Derivation: width from the strain difference (restored)"}
  "f18.4": {nature: informative, summary: "Derivation: concrete strain neglected (restored)"}
  "18.2.u1": {nature: informative, summary: "Derivation: strain ratio psi_s (restored)"}
  "f18.5": {nature: informative, summary: "Theoretical width, not used by the norm (restored)"}
  "f18.6": {nature: compute, summary: "Empirical width of normal cracks (restored)"}
  "18.2.u2": {nature: compute, summary: "Factor delta by kind of action"}
  "18.2.u3": {nature: compute, summary: "Factor phi_l by load duration"}
  "18.2.u4": {nature: compute, summary: "Factor eta by steel surface"}
  "18.2.u5": {nature: compute, summary: "Steel ratio, at most 0.02 (restored)"}
  "f18.7": {nature: compute, summary: "Steel stress in axial tension (restored)"}
  "f18.8": {nature: compute, summary: "Steel stress in bending (restored)"}
  "18.2.u6": {nature: compute, summary: "Prestressing force of bottom and top tendons"}
  "f18.9": {nature: compute, summary: "Steel stress in eccentric compression (restored)"}
  "f18.10": {nature: compute, summary: "Steel stress in eccentric tension (restored)"}
  "18.2.s1": {nature: compute, summary: "Lever arm between steel layers at small eccentricity"}
  "18.2.s2": {nature: informative, summary: "Remark on tendons in the compressed zone"}
  "18.2.u7": {nature: compute, summary: "Factor delta_n for several rows (restored)"}
  "18.2.s3": {nature: compute, summary: "Each partial width takes the stress of its own load"}
  "18.3": {nature: informative, summary: "Width of inclined cracks"}
  "f18.11": {nature: compute, summary: "Inclined crack width with vertical stirrups (restored)"}
  "18.3.u1": {nature: compute, summary: "Factor phi_l by duration and moisture"}
  "18.3.u2": {nature: compute, summary: "Modular ratio and stirrup ratio (restored)"}
  "18.3.u3": {nature: compute, summary: "Stirrup stress (recalled)"}
  "f18.12": {nature: compute, summary: "Shear carried by concrete (recalled, without local evidence)"}
  "18.4": {nature: informative, summary: "Closure of cracks"}
  "18.4.s1": {nature: check, summary: "Category 2 members must close their cracks"}
  "18.4.u1": {nature: check, summary: "Tendon stress within 0.8 of its strength"}
  "18.4.s2": {nature: check, summary: "Cracked face keeps 0.5 MPa under sustained loads"}
  "18.4.u2": {nature: check, summary: "Both principal stresses compressive, at least 0.5 MPa"}
  "18.4.s3": {nature: informative, summary: "Biaxial prestress may be needed"}
  "s1": {nature: informative, summary: "Self-test questions"}
  "ex1": {nature: example, summary: "Hollow-core slab: losses and crack formation"}
  "ex2": {nature: example, summary: "Same slab: width of normal cracks"}
