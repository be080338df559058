format: 2
title: "ГОСТ 5781. Сталь горячекатаная для армирования железобетонных конструкций (сортамент)"
edition: "по вторичным источникам"
status: reference
model_written: true
short:
  en: "ГОСТ 5781"
  ru: "ГОСТ 5781"

# The official text was not at hand. The figures and the number of the table are model-labelled;
# docs/members.md names the secondary sources.
items:
  "t1": {nature: table, summary: "Diameters, areas and masses of bars"}
