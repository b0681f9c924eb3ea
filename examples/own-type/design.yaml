name: Pipe hanger
type: hanger_tee
rules: [rules]
top:
  bolt: {size: M20, class: 8.8}
  layout: {n1: 2, p1: 90, e1: 45, gauge: 100}
  flange: {t: 20, grade: S275, b: 200, r: 10}
  grip: 45
lap:
  bolt: {size: M16, class: 8.8}
  layout: {n1: 2, n2: 2, p1: 60, p2: 70, e1: 35, e2: 35}
  stem: {t: 12, grade: S275}
  bar: {t: 10, grade: S275}
loads:
  - {name: ULS 1, N: 200}
