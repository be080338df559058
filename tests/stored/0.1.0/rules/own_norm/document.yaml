format: 1
title: "Invented norm"
edition: "1"
status: draft
short: {en: "Invented norm", ru: "Вымышленная норма"}
items:
  "1.1": {nature: compute, summary: "Stress; it replaces and amends: nothing"}
  "1.1.n1": {nature: compute, summary: "Wet conditions"}
  "t1": {nature: table, summary: "Resistance"}
  "1.2": {nature: check, summary: "Strength"}
  "1.3": {nature: manual, summary: "Supports"}
