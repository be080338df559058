# Worked out by a separate script: sums over thin strips, and principal stresses as eigenvalues.
title:
  en: Cracked rib rated above a sound one, with no long-term data
  ru: Ребро с трещиной «лучше» целого, данных о длительных процессах нет
calculation: composite_cracking.initial_cracks
given:
  b_c: 15 cm
  h_c: 44 cm
  b_m: 150 cm
  h_m: 6 cm
  F_n: 3.64 cm^2
  a_n: 6 cm
  E_c: 300000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 1800000 kgf/cm^2
  R_c_r: 18 kgf/cm^2
  sigma_10: 9010 kgf/cm^2
  h_c_star: 36 cm
  M_1T_star: 7 tf*m
  M_1: 0 tf*m
  M: 17 tf*m
expect:
  M_T_sound: 15.641 tf*m
  no_cracks: true
  sound_rib_uncracked: null
verdict: incomplete
