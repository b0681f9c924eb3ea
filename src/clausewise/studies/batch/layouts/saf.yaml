name: SAF
note: Internal forces of 1D members, from the specification of the Structural Analysis Format.
recognise: [Member, Result for, Section at, N, Vz, My]
member: [Member, Member Rib]
case: [Load case, Load combination, Combination key]
position: Section at
forces: {axial: N, shear_major: Vz, shear_minor: -Vy, torsion: Mx, moment_major: My, moment_minor: Mz}
unfactored: {Result for: load case}
