name: Pipe hanger
type: hanger
rules: [rules]
bolt: {size: M16, class: 8.8}
plate: {t: 20, grade: S275}
count: 4
ring: 160
loads:
  - {name: ULS 1, N: 200}
