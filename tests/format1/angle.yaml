# An angle bolted through one leg, with one line of bolts.
name: Wind brace
type: angle
bolt: {size: M16, class: 8.8}
layout: {n1: 2, p1: 80, e1: 40, e2: 35}
member: {section: L 70x70x7, grade: S355}
gusset: {t: 10, grade: S275, e1: 40, e2: 50}
loads:
  - {name: Wind, N: 100}
