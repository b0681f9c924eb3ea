# A pin through one inner plate and two outer plates.
name: Hanger pin
type: pin
pin: {d: 40, d0: 41, grade: S355}
plate: {t: 20, grade: S355, end: 60, side: 45}
fork: {t: 15, grade: S355, end: 60, side: 45}
gap: 2
loads:
  - {name: ULS 1, N: 250}
