name: Robot
note: Member forces, known second-hand. Compression is positive, and (C) marks a combination.
recognise: [Member/Node/Case, FX, FZ, MY]
also_called: {Bar/Node/Case: Member/Node/Case}
split: {Member/Node/Case: [Member, Node, Case]}
member: [Member]
case: [Case]
node: Node
forces: {axial: -FX, shear_major: FZ, shear_minor: -FY, torsion: MX, moment_major: MY, moment_minor: MZ}
unfactored: {Case: '^\d+$'}
envelope: {Case: 'CQC|SRSS|\(C[+-]\)|[+-]$'}
