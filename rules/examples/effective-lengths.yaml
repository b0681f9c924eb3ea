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
    - {given: {<<: *row, location: row outside the flange}, expect: 1.000}
    - {given: {<<: *row, location: row beside a flange or stiffener}, expect: 251.33}
    - {given: {<<: *row, location: inner row}, expect: 251.33}
    - {given: {<<: *row, location: end row}, expect: 251.33}
  l_nc_6:
    - {given: {<<: *row, location: row outside the flange}, expect: 1.000}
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
  location:
    - {given: &two {z_r: {row: [0, 80]}, m: 40, e: 60, e_first: 30, beside_flange: true, outside_flange: false},
       at: &alone {first: 1, row: 1, member: 1}, expect: end row beside a stiffener}
  p:
    - {given: *two, at: *alone, expect: not_applicable}

# The halves of a pattern, which a type of format 1 may read
examples:
  - title: The ends of a tee
    type: t_stub
    expect:  # m = 37.21, and the rows are 45 and 135 mm from each end.
      l_cp_first[first=1]: 90.00
      l_cp_first[first=2]: 116.9
      l_cp_last[row=1]: 116.9
      l_cp_last[row=2]: 90.00
      l_nc_first[first=1]: 45.00
      l_nc_last[row=2]: 45.00
  - title: The row beside a flange
    type: moment_end_plate
    expect: {"l_nc_first[first=2]": 106.9}  # 5.734 × 33.66 − 86.06
