# A partial-depth end plate, welded to the beam's web and bolted to the support.
name: Beam B3 to column
type: end_plate
bolt: {size: M20, class: 8.8}
layout: {n1: 6, p1: 70, e1: 40, gauge: 140}
plate: {t: 12, b: 200, top: 50, grade: S275}
beam: {section: IPEA 550, grade: S275}
weld: {a: 5.6}
loads:
  - {name: ULS 1, V: 450}
  - {name: Tying, tie: 400}
