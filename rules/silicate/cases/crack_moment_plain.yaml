title:
  en: "Plain rectangle"
  ru: "Бетонное прямоугольное сечение"
calculation: silicate.crack_moment
given:
  grade: M300
  binder: lime_sand
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 0 cm^2
  E_a: 2000000 kgf/cm^2
# Worked out by a separate script, from the equilibrium of the section.
expect:
  x: 24 cm
  W_bt_general: 14784 cm^3
  W_bt: 14800.9 cm^3
  M_bt_general: 3.10464 tf*m
  M_bt: 3.10819 tf*m
tolerance: 0.01%
