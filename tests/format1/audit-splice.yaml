# The figures of a worked example published online. It has several slips.
name: Worked splice
type: splice
annex: UK
bolt: {size: M20, class: 8.8}
layout: {n1: 3, n2: 2, p1: 70, p2: 80, e1: 40, e2: 40}
plate: {t: 12, b: 300, grade: S355}
loads:
  - {N: 500}
claims:
  F_v_Rd: 94.1
  F_group_Rd: 564.6
  bolt_shear: 0.89
  F_b_Rd: [{value: 136.6, at: {bolt: 1}}, {value: 182.9, at: {bolt: 3}}]
  bearing: 0.5
  A_net: 3072
  N_u_Rd: 1155
  N_pl_Rd: 1278
  gross_section: 0.39
  A_nt: 348
  A_nv: 3000
  V_eff_Rd: 745.6
  block_tearing: 0.67
  governing: bolt_shear
