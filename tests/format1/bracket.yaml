# A bracket plate on eight bolts. `clausewise new bracket` shows every key.
name: Bracket B1
type: bracket
annex: UK
bolt: {size: M20, class: 8.8}
layout: {columns: 2, rows: 4, px: 90, py: 75}
plate:
  t: 12
  grade: S275
  edges: {top: 40, bottom: 40, left: 35, right: continuous}
loads:
  - {name: ULS 1, Vy: -180, x: 250}
