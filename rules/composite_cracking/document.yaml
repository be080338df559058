format: 1
title: "Методические рекомендации по расчету трещиностойкости сборно-монолитных стержневых конструкций по нормальным и наклонным сечениям"
edition: "НИИСК, 1981"
status: historical
model_written: true
short:
  en: "НИИСК recommendations of 1981"
  ru: "Рекомендации НИИСК 1981 г."
subscripts:
  {c: с, m: м, r: р, p: р, pr: пр, u: у, gr: г.р, gs: г.с, dl: дл, k: к, n: п, a: а, v: в, T: т, czh: сж,
   "10": "1.0", 1n: "1.п", 1k: "1.к", c0: "с.0", m0: "м.0"}
sections:
  "1": {en: "General provisions", ru: "Общие положения"}
  "2": {en: "Formation of normal cracks", ru: "Образование нормальных трещин"}
  "3": {en: "Formation of inclined cracks", ru: "Образование наклонных трещин"}
  "a1": {en: "Shrinkage and creep of concrete", ru: "Усадка и ползучесть бетона"}
  "a2": {en: "The factor γ", ru: "Коэффициент γ"}
  "a4": {en: "Notation", ru: "Буквенные обозначения"}

# The inventory is model-labelled, and in the document's own order.
items:
  "1.1": {nature: informative, summary: "Crack formation checked in precast parts, normal and inclined"}
  "1.2": {nature: manual, summary: "Choose the most dangerous sections along the span"}
  "1.3": {nature: compute, summary: "Transform sections to the stronger concrete"}
  "2.1": {nature: informative, summary: "Assumptions of the normal-crack model"}
  "2.2": {nature: check, summary: "Normal cracks when the precast element carries erection loads"}
  "f1": {nature: check, summary: "Cracking moment of a two-stage section, and its check"}
  "2.2.u1": {nature: compute, summary: "Core distance times 0.8 under high compression"}
  "2.2.u2": {nature: compute, summary: "Elastic core distance in the other cases"}
  "2.3": {nature: check, summary: "Normal cracks with precast bars as reinforcement; spacing decides W_0"}
  "f2": {nature: check, summary: "Cracking moment with embedded bars, and its check"}
  "f3": {nature: compute, summary: "Interaction radius of a bar"}
  "2.4": {nature: check, summary: "Normal cracks with a pre-cracked precast element"}
  "f4": {nature: check, summary: "Cracking moment, parabolic in the first-stage moment, and its check"}
  "f5": {nature: compute, summary: "Cracking moment of the pre-cracked section without first-stage load"}
  "2.5": {nature: compute, summary: "Creep and shrinkage stresses at the tension face; time origins"}
  "f6": {nature: compute, summary: "Creep stress"}
  "f7": {nature: compute, summary: "Shrinkage stress"}
  "f8": {nature: compute, summary: "Creep-weighted first moment"}
  "f9": {nature: compute, summary: "Creep-weighted second moment"}
  "f10": {nature: compute, summary: "Core distance of the age-adjusted section"}
  "f11": {nature: compute, summary: "Section modulus of the age-adjusted section"}
  "f12": {nature: compute, summary: "Centroid of the age-adjusted section"}
  "f13": {nature: compute, summary: "Offset of the precast centroid"}
  "f14": {nature: compute, summary: "Offset of the cast centroid"}
  "f15": {nature: compute, summary: "Age-adjusted area"}
  "f16": {nature: compute, summary: "Age-adjusted first moment"}
  "f17": {nature: compute, summary: "Age-adjusted inertia"}
  "2.6": {nature: compute, summary: "Elastoplastic section modulus"}
  "f18": {nature: compute, summary: "W_T from the zone moments"}
  "f19": {nature: compute, summary: "Implicit equation of the neutral axis"}
  "3.1": {nature: informative, summary: "Assumptions of the inclined-crack model"}
  "3.2": {nature: check, summary: "Principal-stress check of the precast concrete; levels to check"}
  "f20": {nature: check, summary: "Tension limit under low compression"}
  "f21": {nature: check, summary: "Reduced tension limit under high compression"}
  "f22": {nature: compute, summary: "Principal stresses in the precast concrete"}
  "t1": {nature: table, summary: "Factors m_1 and m_2 by aggregate and grade (printed without a number)"}
  "f23": {nature: compute, summary: "Second-stage longitudinal stress at the precast centroid"}
  "3.2.u1": {nature: compute, summary: "That stress is zero at the composite centroid"}
  "f24": {nature: compute, summary: "Local vertical stress near the loaded face"}
  "f25": {nature: compute, summary: "Local vertical stress far from the loaded face"}
  "f26": {nature: compute, summary: "Second-stage shear stress"}
  "3.3": {nature: check, summary: "Exemption from the inclined-crack calculation"}
  "f27": {nature: check, summary: "Shear below which no calculation is needed"}
  "3.4": {nature: check, summary: "Cast concrete checked first; if it cracks, only the precast width counts"}
  "f28": {nature: check, summary: "Cast concrete: tension limit under low compression"}
  "f29": {nature: check, summary: "Cast concrete: reduced limit under high compression"}
  "f30": {nature: compute, summary: "Principal stresses in the cast concrete"}
  "f31": {nature: compute, summary: "Cast concrete: local stress near the loaded face"}
  "f32": {nature: compute, summary: "Cast concrete: local stress far from the loaded face"}
  "f33": {nature: compute, summary: "Cast concrete: shear stress"}
  "a1.1": {nature: informative, summary: "Reference conditions of specific creep and shrinkage"}
  "a1.2": {nature: compute, summary: "Reference values from tests, otherwise from tables 1 and 2"}
  "a1.t1": {nature: table, summary: "Specific creep and shrinkage, dense aggregate"}
  "a1.t1.n1": {nature: compute, summary: "Heat curing lowers both values by 15 or 20 % (tables 1 and 2)"}
  "a1.t1.n2": {nature: external, summary: "Workability chosen under another norm"}
  "a1.t1.n3": {nature: compute, summary: "Interpolate tables 1 and 2"}
  "a1.t2": {nature: table, summary: "Specific creep and shrinkage, porous aggregate"}
  "a1.3": {nature: compute, summary: "Final creep characteristic and shrinkage"}
  "a1.f1": {nature: compute, summary: "Final creep characteristic"}
  "a1.f2": {nature: compute, summary: "Final shrinkage strain"}
  "a1.4": {nature: compute, summary: "Growth in time: table outdoors, otherwise exponential at one of two rates"}
  "a1.f3": {nature: compute, summary: "Creep characteristic at a given time"}
  "a1.f4": {nature: compute, summary: "Shrinkage strain at a given time"}
  "a1.t3": {nature: table, summary: "Four correction factors, dense aggregate"}
  "a1.t3.n1": {nature: compute, summary: "Specific surface is open perimeter over area (tables 3 and 4)"}
  "a1.t3.n2": {nature: compute, summary: "Humidity factor may be 1 without data or for standard designs"}
  "a1.t3.n3": {nature: compute, summary: "Only one of the strength and age factors applies"}
  "a1.t4": {nature: table, summary: "Four correction factors, porous aggregate"}
  "a1.t5": {nature: table, summary: "Share of the final values against time"}
  "a2.t1": {nature: lost, summary: "Ageing factor gamma; the cells are corrupt"}
  "ex1": {nature: example, summary: "Double-tee slab: creep, shrinkage and cracking moment"}
  "ex2": {nature: example, summary: "Same slab: inclined cracks near the support"}
  "a4": {nature: informative, summary: "Notation"}
  "a4.u1": {nature: compute, summary: "Modular ratio of the steel"}
  "a4.u2": {nature: compute, summary: "Modular ratio of the cast concrete"}
