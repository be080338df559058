# An invented norm, to be replaced with yours. Do not design with it.
format: 1
title: "My norm"
edition: "1"
status: draft
short: {en: "My norm", ru: "Моя норма"}
# Every clause, formula and table of the document, in its own order. Rules cite these.
items:
  "1.1": {nature: compute, summary: "Stress at the tension face of a plain beam"}
  "f1": {nature: compute, summary: "Elastic bending stress"}
  "1.2": {nature: check, summary: "The stress must not exceed the tensile resistance"}
