# A lap splice 160 mm wide. It passes in the UK, and fails on the recommended values.
name: Tie splice
type: splice
annex: UK
bolt: {size: M20, class: 8.8}
layout: {n1: 3, n2: 2, p1: 70, p2: 80, e1: 40, e2: 40}
plate: {t: 12, grade: S355}
loads:
  - {name: ULS 1, N: 500}
