name: SAP2000
note: Element forces of frames, from a real text export.
recognise: [Frame, OutputCase, Station, P, V2, M3]
member: [Frame]
case: [OutputCase, StepType]
position: Station
forces: {axial: P, shear_major: -V2, shear_minor: -V3, torsion: T, moment_major: M3, moment_minor: M2}
unfactored: {CaseType: '^(lin(?!ear add)|non|modal|buckling|resp|moving|staged|hyperstatic)'}
envelope: {StepType: max|min}
other_tables: '^(program control|table:(?!.*(element forces - (beam|column|brace|frame)|(beam|column|brace|frame) forces)))'
