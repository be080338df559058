format: 1
title: "Plain mechanics"
status: mechanics
short:
  en: "Plain mechanics"
  ru: "Общая механика"
items: {}
