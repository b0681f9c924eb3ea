# Fillet welds along straight lines, under all six force components.
name: Welded bracket
type: weld_group
weld: {a: 6, lines: [[100, 0, 0, 0], [0, 0, 0, 250], [0, 250, 100, 250]]}
plate: {t: 12, grade: S275}
loads:
  - {name: ULS 1, Vy: -150, x: 200}
