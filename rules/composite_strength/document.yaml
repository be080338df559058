format: 1
title: "Б. Г. Гнідець. Розрахунок міцності нормальних перерізів збірно-монолітних нерозрізних залізобетонних конструкцій"
edition: "2008"
status: historical
model_written: true
short:
  en: "Гнідець, 2008"
  ru: "Гнідець, 2008"
sections:
  "0": {en: "Strength of normal sections", ru: "Прочность нормальных сечений"}

# The inventory is model-labelled, and in the document's own order.
items:
  "s1": {nature: informative, summary: "Title, author, abstracts"}
  "s2": {nature: informative, summary: "First-group limit states: strength and fatigue"}
  "s3": {nature: manual, summary: "Inclined sections, contact joints and torsion need separate checks"}
  "s4": {nature: compute, summary: "Every concrete and steel counts at its own design strength"}
  "s5": {nature: external, summary: "Hands over to SNiP 2.03.01-84, 3.28; source of the limit xi_R"}
  "s6": {nature: compute, summary: "Rectangle (fig. 1): two branches; meaning of R_b1 and R_b2"}
  "f1": {nature: compute, summary: "Rectangle: branch test, zone within the topping"}
  "f2": {nature: check, summary: "Rectangle: strength, zone in the topping"}
  "s6.u1": {nature: compute, summary: "Rectangle: equilibrium, zone in the topping"}
  "f3": {nature: compute, summary: "Rectangle: x, zone in the topping"}
  "f4": {nature: check, summary: "Rectangle: strength, zone in the precast element"}
  "s6.u2": {nature: compute, summary: "Rectangle: zone depth x_1 inside the precast element"}
  "f5": {nature: compute, summary: "Rectangle: equilibrium, zone in the precast element"}
  "f6": {nature: compute, summary: "Rectangle: x, zone in the precast element; misprinted"}
  "s7": {nature: informative, summary: "Catalogue of seven flanged sections (figs. 2-8) and their numbered parts"}
  "s8": {nature: compute, summary: "Beam under a slab (fig. 2): two branches"}
  "f7": {nature: compute, summary: "Beam under a slab: branch test, zone within the slab"}
  "f8": {nature: check, summary: "Strength, zone in a cast-in-place flange; also for figs. 3, 4, 7"}
  "f9": {nature: compute, summary: "x, zone in a cast-in-place flange; also for figs. 3, 4, 7"}
  "f10": {nature: check, summary: "Beam under a slab: strength, zone in the beam"}
  "s8.u1": {nature: compute, summary: "Beam under a slab: zone depth x_1 inside the beam"}
  "f11": {nature: compute, summary: "Beam under a slab: equilibrium, zone in the beam"}
  "f12": {nature: compute, summary: "Beam under a slab: x, zone in the beam"}
  "s9": {nature: compute, summary: "Beam under a T-shaped topping (fig. 3): three branches"}
  "f13": {nature: check, summary: "T-shaped topping: strength, zone in its stem; misprinted"}
  "f14": {nature: compute, summary: "T-shaped topping: equilibrium, zone in its stem"}
  "f15": {nature: compute, summary: "T-shaped topping: x, zone in its stem"}
  "f16": {nature: check, summary: "T-shaped topping: strength, zone in the beam; misprinted"}
  "s9.u1": {nature: compute, summary: "T-shaped topping: zone depth x_1 inside the beam"}
  "f17": {nature: compute, summary: "T-shaped topping: equilibrium, zone in the beam; misprinted"}
  "f18": {nature: compute, summary: "T-shaped topping: x, zone in the beam; misprinted"}
  "s10": {nature: compute, summary: "Ribbed panels with infill and topping (fig. 4): first two branches"}
  "f19": {nature: compute, summary: "Topped panels: branch test, zone within the topping"}
  "f20": {nature: compute, summary: "Topped panels: branch test, zone within the panel flange; misprinted"}
  "f21": {nature: check, summary: "Topped panels: strength, zone in the panel flange"}
  "s11": {nature: lost, summary: "Prose of the missing page and the caption of fig. 5"}
  "f22": {nature: compute, summary: "Missing, restored: topped panels, equilibrium, zone in the panel flange"}
  "f23": {nature: compute, summary: "Missing, restored: topped panels, x, zone in the panel flange"}
  "f24": {nature: check, summary: "Missing, restored: topped panels, strength, zone in the ribs"}
  "f25": {nature: compute, summary: "Missing, restored: topped panels, equilibrium, zone in the ribs"}
  "f26": {nature: compute, summary: "Missing, restored: topped panels, x, zone in the ribs"}
  "f27": {nature: compute, summary: "Missing, restored: infilled panels, branch test, zone within the flange"}
  "f28": {nature: check, summary: "Missing, restored: infilled panels, strength, zone in the flange"}
  "f29": {nature: compute, summary: "Missing, restored: infilled panels, equilibrium, zone in the flange"}
  "f30": {nature: compute, summary: "Missing, restored: infilled panels, x, zone in the flange"}
  "s12": {nature: compute, summary: "Ribbed panels with infill only (fig. 5): second branch"}
  "f31": {nature: check, summary: "Infilled panels: strength, zone in the ribs"}
  "f32": {nature: compute, summary: "Infilled panels: equilibrium, zone in the ribs"}
  "f33": {nature: compute, summary: "Infilled panels: x, zone in the ribs"}
  "s13": {nature: compute, summary: "Beam carrying ribbed panels (fig. 6): three branches"}
  "f34": {nature: compute, summary: "Beam with panels: branch test, zone within the flange; misprinted"}
  "f35": {nature: check, summary: "Beam with panels: strength, zone in the flange; misprinted"}
  "f36": {nature: compute, summary: "Beam with panels: equilibrium, zone in the flange; misprinted"}
  "f37": {nature: compute, summary: "Beam with panels: x, zone in the flange; misprinted"}
  "f38": {nature: check, summary: "Beam with panels: strength, zone in the ribs; misprinted"}
  "f39": {nature: compute, summary: "Beam with panels: equilibrium, zone in the ribs; misprinted"}
  "f40": {nature: compute, summary: "Beam with panels: x, zone in the ribs; misprinted"}
  "f41": {nature: compute, summary: "Beam with panels: branch test, zone reaches the beam; misprinted"}
  "f42": {nature: check, summary: "Beam with panels: strength, zone in the beam; misprinted"}
  "s13.u1": {nature: compute, summary: "Beam with panels: zone depth x_1 inside the beam"}
  "f43": {nature: compute, summary: "Beam with panels: equilibrium, zone in the beam; misprinted"}
  "f44": {nature: compute, summary: "Beam with panels: x, zone in the beam; its number is missing"}
  "s14": {nature: compute, summary: "Double tee (fig. 7): formulas (7)-(12) with twice the web width"}
  "s15": {nature: compute, summary: "Box (fig. 8): three printed branches, a fourth by reference to figs. 4 and 6"}
  "f45": {nature: compute, summary: "Box: branch test, zone within the topping"}
  "f46": {nature: check, summary: "Box: strength, zone in the topping"}
  "f47": {nature: compute, summary: "Box: equilibrium, zone in the topping"}
  "f48": {nature: compute, summary: "Box: x, zone in the topping"}
  "f49": {nature: compute, summary: "Box: branch test, zone within the panel flange"}
  "f50": {nature: check, summary: "Box: strength, zone in the panel flange; misprinted"}
  "f51": {nature: compute, summary: "Box: equilibrium, zone in the panel flange; misprinted"}
  "f52": {nature: compute, summary: "Box: x, zone in the panel flange; misprinted"}
  "f53": {nature: compute, summary: "Box: branch test, zone reaches the beams; misprinted"}
  "f54": {nature: check, summary: "Box: strength, zone in the beams; misprinted"}
  "f55": {nature: compute, summary: "Box: equilibrium, zone in the beams"}
  "f56": {nature: compute, summary: "Box: x, zone in the beams"}
  "s16": {nature: informative, summary: "Bibliography"}
