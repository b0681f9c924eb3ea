name: ETABS
note: Element forces of beams, columns or braces, from a real ETABS 22 workbook.
recognise: [Story, Output Case, Station, P, V2, M3]
member: [Story, Beam, Column, Brace, Unique Name]
known_as: [Beam, Column, Brace, Unique Name]
case: [Output Case, Step Type]
position: Station
forces: {axial: P, shear_major: -V2, shear_minor: -V3, torsion: T, moment_major: M3, moment_minor: M2}
unfactored: {Case Type: "^(lin|modal|buckling)"}
envelope: {Step Type: "max|min"}
