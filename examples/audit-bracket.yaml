# The figures of a worked example published online. It takes the force on the wrong bolt.
name: Worked bracket
type: bracket
annex: UK
bolt: {size: M20, class: 8.8}
layout: {columns: 2, rows: 4, px: 90, py: 75}
plate: {t: 12, grade: S275, edges: {top: 40, bottom: 40, left: 35, right: continuous}}
loads:
  - {Vy: -180, x: 250}
claims:
  sum_r2: 72448
  F_v_Ed: 70.1
  F_v_Rd: 94.1
  bolt_shear: 0.745
  F_v_Ed_icr: 62.8
  F_b_Rd: {value: 119.2, at: {direction: y}}
  A_nt: 576
  A_nv: 4512
  V_eff_Rd: 904.8
  governing: bearing
  verdict: pass
