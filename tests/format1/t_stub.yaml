# A tee pulled away from a stiff base, with rows of two bolts.
name: Hanger tee
type: t_stub
bolt: {size: M20, class: 8.8}
layout: {n1: 2, p1: 90, e1: 45, gauge: 100}
flange: {t: 20, b: 200, grade: S275}
web: {t: 12, a: 6, grade: S275}
loads:
  - {name: ULS 1, N: 300}
