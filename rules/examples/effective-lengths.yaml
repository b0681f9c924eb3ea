title: Tables 6.4 to 6.6, entry by entry
note: >
  With m = 40, e = 60, p = 80 and α = 6: 2 π m = 251.33, 4 m + 1.25 e = 235 and 2 m + 0.625 e = 117.5. An end row
  stands 30 mm from the end, and then 200 mm.

examples_of:
  l_cp_4:
    - {given: &row {m: 40, e: 60, p: 80, alpha: 6, e_1_row: 30, l_cp_x: 1, l_nc_x: 1, location: inner row}, expect: 251.33}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [185.66, 251.33]}
  l_nc_4:
    - {given: {<<: *row, location: inner row}, expect: 235.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [147.5, 235.0]}
  l_cp_4_g:
    - {given: {<<: *row, location: inner row}, expect: 160.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [140.0, 205.66]}
  l_nc_4_g:
    - {given: {<<: *row, location: inner row}, expect: 80.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [70.0, 157.5]}
  l_cp_5:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 251.33}
    - {given: {<<: *row, location: inner row}, expect: 251.33}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [185.66, 251.33]}
    - {given: {<<: *row, location: end row beside a stiffener, e_1_row: {ply: [30, 200]}}, expect: [185.66, 251.33]}
  l_nc_5:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 240.0}
    - {given: {<<: *row, location: inner row}, expect: 235.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [147.5, 235.0]}
    - {given: {<<: *row, location: end row beside a stiffener}, expect: 152.5}
  l_cp_5_g:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 205.66}
    - {given: {<<: *row, location: inner row}, expect: 160.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [140.0, 205.66]}
    - {given: {<<: *row, location: end row beside a stiffener}, expect: incomplete}
  l_nc_5_g:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 162.5}
    - {given: {<<: *row, location: inner row}, expect: 80.0}
    - {given: {<<: *row, location: end row, e_1_row: {ply: [30, 200]}}, expect: [70.0, 157.5]}
    - {given: {<<: *row, location: end row beside a stiffener}, expect: incomplete}
  l_cp_6:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 251.33}
    - {given: {<<: *row, location: inner row}, expect: 251.33}
    - {given: {<<: *row, location: end row}, expect: 251.33}
  l_nc_6:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 240.0}
    - {given: {<<: *row, location: inner row}, expect: 235.0}
    - {given: {<<: *row, location: end row}, expect: 235.0}
  l_cp_6_g:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 205.66}
    - {given: {<<: *row, location: inner row}, expect: 160.0}
    - {given: {<<: *row, location: end row}, expect: 205.66}
  l_nc_6_g:
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 162.5}
    - {given: {<<: *row, location: inner row}, expect: 80.0}
    - {given: {<<: *row, location: end row}, expect: 157.5}
