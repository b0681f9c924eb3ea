# A welded joint of hollow sections in one plane.
name: Top chord node
type: hollow_joint
form: K
chord: {section: SHS 150x150x8, grade: S355}
brace1: {section: SHS 100x100x5, grade: S355, angle: 45}
brace2: {section: SHS 90x90x5, grade: S355, angle: 45}
gap: 35
weld: {a: 7}
loads:
  - {name: ULS 1, N1: -350, N2: 350, N0a: -500, N0b: -995}
