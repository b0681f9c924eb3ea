name: STAAD
note: Beam end forces, from the vendor's help. They act on the member, so their signs turn at its far end.
recognise: [Beam, L/C, Node, Fx, Fy, Mz]
member: [Beam]
case: [L/C]
node: Node
fill_down: [Beam, L/C]
forces: {axial: -Fx, shear_major: Fy, shear_minor: -Fz, torsion: -Mx, moment_major: -Mz, moment_minor: -My}
turns_at_end: true
