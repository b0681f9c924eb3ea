# Bolt shear capacity of 2 columns and 3 rows of M20 8.8 at 100 x 100 mm:
#   clausewise table examples/capacity-2x3.yaml --vary method=elastic,icr --vary loads.x=0,50,100,150,200,300 --check bolt_shear
name: 2 x 3 M20 8.8
type: bracket
bolt: {size: M20, class: 8.8}
layout: {columns: 2, rows: 3, px: 100, py: 100}
plate: {t: 12, grade: S355, edges: {top: 40, bottom: 40, left: 40, right: continuous}}
loads:
  - {Vy: -100}
