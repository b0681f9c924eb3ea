# The base of an I or H column, in compression with shear.
name: Base C1
type: base_plate
column: {section: HEB 300, grade: S355}
plate: {t: 40, h: 550, b: 550, grade: S275}
concrete: {fck: 30, concentration: 1.5}
weld: {a: 6}
loads:
  - {name: ULS 1, N: -2500, V: 100}
