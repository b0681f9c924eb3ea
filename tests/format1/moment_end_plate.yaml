# A flush or extended end plate, bolted to the flange of an unstiffened rolled column.
name: Eaves joint
type: moment_end_plate
bolt: {size: M16, class: 8.8}
beam: {section: IPE 220, grade: S235, span: 6000}
column: {section: HEB 140, grade: S235}
plate: {t: 12, b: 140, above: 60, below: 15, grade: S235}
layout: {gauge: 80, rows: [-30, 40], shear_rows: [180]}
welds: {flange: 5, web: 3}
loads:
  - {name: ULS 1, M: 30, V: 60}
