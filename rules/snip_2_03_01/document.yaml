format: 2
title: "СНиП 2.03.01-84. Бетонные и железобетонные конструкции (характеристики тяжёлого бетона и арматуры)"
edition: "по вторичным источникам"
status: reference
model_written: true
short:
  en: "СНиП 2.03.01-84"
  ru: "СНиП 2.03.01-84"

# The official text was not at hand. The figures and the numbers of the tables are model-labelled;
# docs/members.md names the secondary sources.
items:
  "t12": {nature: table, summary: "Strengths of heavy concrete for the second group of limit states"}
  "t13": {nature: table, summary: "Strengths of heavy concrete for the first group of limit states"}
  "t18": {nature: table, summary: "Initial modulus of heavy concrete"}
  "t19": {nature: table, summary: "Strength of bars for the second group of limit states"}
  "t20": {nature: table, summary: "Strength of wire for the second group of limit states"}
  "t22": {nature: table, summary: "Strengths of bars for the first group of limit states"}
  "t23": {nature: table, summary: "Strengths of wire for the first group of limit states"}
  "t29": {nature: table, summary: "Modulus of the steel"}
  "5.12": {nature: check, summary: "Clear distance between bars"}
