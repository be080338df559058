format: 1
title: "Plain mechanics"
status: mechanics
model_written: true
short:
  en: "Plain mechanics"
  ru: "Общая механика"
items: {}
