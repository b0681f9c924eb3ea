# The figures of a worked example published online. Every figure is right.
name: Worked bracket
type: bracket
bolt: {size: M20, class: 8.8}
layout: {columns: 2, rows: 2, px: 100, py: 100}
plate: {t: 12, grade: S355, fy: 355, fu: 470, edges: {top: 40, bottom: 40, left: 40, right: continuous}}
loads:
  - {Vy: -100, x: 200}
claims:
  sum_r2: 20000
  F_v_Ed: 90.1
  F_v_Rd: 94.1
  F_b_Rd: 137.3
  bolt_shear: 0.96
