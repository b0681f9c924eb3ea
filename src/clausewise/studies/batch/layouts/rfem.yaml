name: RFEM
note: Members' internal forces from RFEM 5 or RSTAB 8, known in part second-hand. Each sheet is one combination.
recognise: [Member No., Node No., Location x, N, Vz, My]
member: [Member No.]
case_in_sheet_name: '^\s*([A-Z]{2}\s?\d+)'
position: Location x
fill_down: [Member No.]
forces: {axial: N, shear_major: Vz, shear_minor: -Vy, torsion: MT, moment_major: My, moment_minor: Mz}
unfactored: {sheet: ^LC}
envelope: {Node No.: "max|min", sheet: ^RC}
other_tables: '^([A-Z]{2}\s?\d+ - )?\d+\.\d+ (?!.*members? - int)'
