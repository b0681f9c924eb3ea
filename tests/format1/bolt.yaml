# One bolt of a larger group, in shear and tension.
name: Hanger bolt
type: bolt
bolt: {size: M20, class: 8.8}
plate: {t: 12, grade: S275}
layout: {e1: 40, e2: 35, p1: 70, p2: 90}
loads:
  - {name: ULS 1, V: 45, N: 60}
