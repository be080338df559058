title:
  en: "Prisms past 15 MPa at one day"
  ru: "Призмы, набравшие более 15 МПа за сутки"
calculation: self_stressed.specimen_conditions
given:
  b: 10 cm
  h: 10 cm
  l: 40 cm
  mu_k: 1 %
  t_air: 20 degC
  R_strip: 18 MPa
  t_strip: 1 day
  kept_wet: true
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  stripped_in_time: true
tolerance: 0.01%
