part: rows_of_two
title: Rows of two bolts in an end plate, some in tension and some kept for shear
note: Rows are measured down from the top of the beam, and may be listed in any order.
document: Geometry
evidence: derived

needs:
  bolts: {like: bolt}
  beam: {part: rolled_section}
  other: axis
  shear_row: axis
  z_given: {title: Positions of the tension rows, unit: mm}
  z_s: {title: Positions of the shear rows, unit: mm}

axes:
  row: {title: row, count: "Count(true, other)"}
  other_shear_row: {title: other shear row, count: "Count(true, shear_row)"}

parts:
  beam_symbols: {is: beam_symbols, main: true}
  bolts: {is: bolts, main: true}

rules:
  two_outer_rows:
    refuse: More than one row stands above the beam. Table 6.6 covers one.
    when: Count(z_given < 0, other) > 1
    key: layout.rows
    fix: Keep one row in the extension. Rows are measured down from the top of the beam.
    equivalent: {1 → 1.1: A count is a whole number.}
  row_below_beam:
    refuse: A tension row lies in or below the compression flange.
    when: z_given >= h_b - t_fb
    key: layout.rows
    fix: Move it to shear_rows.
  shear_row_too_high:
    refuse: A shear row stands above a tension row, where it would take tension too.
    when: has_shear_rows and z_s <= z_given
    key: layout.shear_rows
    fix: Move it to rows. Only the lowest rows may be kept for shear.
  shear_row_in_tension_zone:
    warn: A shear row lies above the beam's axis, where the moment stretches its bolts too, yet it is given its whole shear resistance.
    fix: Move it to layout.rows, unless the joint has shear to spare without it.
    when: has_shear_rows and z_s < h_b / 2
  no_shear_rows:
    not_checked: Bolts below the tension rows. None is counted.
    fix: If there are some, give layout.shear_rows.
    when: not has_shear_rows

private:
  z_listed: {title: Position of a row as listed, unit: mm, formula: "Pick(z_given, other, where=other == row)"}
  z_r: {formula: "Pick(z_given, other, where=Count(z_listed < z_given, row) + 1 == row)", routine: true}
  z_s_other: {title: Position of another shear row, unit: mm, formula: "Pick(z_s, shear_row, where=shear_row == other_shear_row)"}
  has_shear_rows: {title: There are shear rows, formula: Given(z_s)}
  n_tension: {title: Tension rows, formula: "Count(true, other)", routine: true}
  n_shear: {title: Shear rows, formula: "Count(true, shear_row) if has_shear_rows else 0", routine: true}
  z_highest: {title: Highest row, unit: mm, formula: "Min(Least(z_given, other), Least(z_s, shear_row, where=has_shear_rows))", routine: true}
  z_lowest: {title: Lowest row, unit: mm, formula: "Max(Greatest(z_given, other), Greatest(z_s, shear_row, where=has_shear_rows))", routine: true}
  z_inner: {title: First row below the beam's flange, unit: mm, formula: "Least(z_r, row, where=z_r > 0)", routine: true}
  z_lower:
    title: Position of the lower row
    note: It is the lowest shear row within the beam, which a pull can bring into tension.
    unit: mm
    formula: Greatest(z_s, shear_row, where=has_shear_rows and z_s < h_b - t_fb)
  n_1: n_tension + n_shear
  n_2: "2"
  p_1:
    title: Least spacing of the rows
    routine: true
    formula: >
      Min(Least(Abs(z_listed - z_given), row, other, where=row != other),
      Least(Abs(z_s - z_given), shear_row, other, where=has_shear_rows),
      Least(Abs(z_s - z_s_other), shear_row, other_shear_row, where=shear_row != other_shear_row))
    equivalent: {Abs(z_s - z_given) → z_s - z_given: A shear row above a tension row is refused.}
