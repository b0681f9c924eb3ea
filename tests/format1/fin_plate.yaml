# A beam bolted through its web to a plate welded to the support.
name: Beam B2 to column
type: fin_plate
bolt: {size: M20, class: 8.8}
layout: {n1: 4, n2: 1, p1: 70, e1: 40, e2: 50}
plate: {t: 10, grade: S275}
beam: {section: UB 406x178x74, grade: S275, e1: 40, e2: 40, gap: 10, notch: {length: 110, depth: 50}}
weld: {a: 5.6}
loads:
  - {name: ULS 1, V: 200}
  - {name: Tying, tie: 175}
