name: ETABS
note: Element forces of beams, columns or braces, from a real ETABS 22 workbook. The older titles are recalled.
recognise: [Story, Output Case, Station, P, V2, M3]
also_called: {Load Case/Combo: Output Case, Load: Output Case, Loc: Station}
member: [Story, Beam, Column, Brace, Label, Unique Name]
known_as: [Beam, Column, Brace, Label, Unique Name]
case: [Output Case, Step Type]
position: Station
forces: {axial: P, shear_major: -V2, shear_minor: -V3, torsion: T, moment_major: M3, moment_minor: M2}
unfactored: {Case Type: '^(lin(?!ear add)|non|modal|buckling|resp|moving|staged|hyperstatic)'}
envelope: {Step Type: max|min, Output Case: ' (max|min)$'}
other_tables: '^(program control|table:(?!.*(element forces - (beam|column|brace|frame)|(beam|column|brace|frame) forces)))'
