title:
  en: "Creep characteristic beyond the table"
  ru: "Характеристика ползучести за пределами таблицы"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.5
  phi_t: 2.5
  t_p: 28 day
refuse: "table 3 ends at 2.4"
refused_by: Phi_table
