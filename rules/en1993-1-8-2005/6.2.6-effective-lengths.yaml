title: Effective lengths of rows alone and in groups
note: >
  A group runs from the row `first` to the row `row`, and a row alone is a group of one. Each entry of Tables 6.4
  to 6.6 is a part above a row plus a part below it. So the sum over a group is the part above its first row, the
  distance between its outer rows (twice, for circular patterns), and the part below its last row.
document: EN 1993-1-8:2005
evidence: confirmed

axes:
  row: {title: row}
  first: {title: first row of a group, count: "Count(true, row)"}

rules:
  z_r: {title: Position of a row, unit: mm}
  e: {title: Edge distance, unit: mm}
  m_2: {title: Distance from the row to the hinge at the beam's flange, unit: mm, formula: inf}
  e_first: {title: Distance from the first row to a free end, unit: mm, formula: inf}
  e_last: {title: Distance from the last row to a free end, unit: mm, formula: inf}
  beside_flange: {title: The first row lies next to the beam's flange, formula: "false"}
  m_x: {title: Distance from the outer row to the hinge at the beam's flange, unit: mm}
  e_x: {title: Distance from the outer row to the end of the plate, unit: mm}
  w: {title: Gauge of the bolts, unit: mm}

  is_group: {title: These rows form a group, formula: first <= row}
  z_first:
    title: Position of the group's first row
    routine: true
    document: Geometry
    unit: mm
    formula: Pick(z_r, row, where=row == first)
  n_group:
    title: Rows in the group
    routine: true
    document: Geometry
    applies: is_group
    formula: row - first + 1
  p_up:
    title: Distance to the row above
    routine: true
    document: Geometry
    unit: mm
    formula: Least(z_r - z_first, first, where=first < row)
  p_down:
    title: Distance to the row below
    routine: true
    document: Geometry
    unit: mm
    formula: Least(z_first - z_r, first, where=first > row)

  l_fan:
    title: Half of the non-circular pattern of a row alone
    clause: Tables 6.4, 6.6
    unit: mm
    formula: 2 * m + 0.625 * e
  l_cp_first:
    title: Circular pattern above the first row
    clause: Tables 6.4, 6.6
    unit: mm
    formula: Min(pi * m, 2 * e_first)
  l_cp_last:
    title: Circular pattern below the last row
    clause: Tables 6.4, 6.6
    unit: mm
    formula: Min(pi * m, 2 * e_last)
  l_nc_first:
    title: Non-circular pattern above the first row
    clause: Tables 6.4, 6.6
    unit: mm
    cases:
      beside_flange: alpha * m - l_fan
      otherwise: Min(l_fan, e_first)
  l_nc_last:
    title: Non-circular pattern below the last row
    clause: Tables 6.4, 6.6
    unit: mm
    formula: Min(l_fan, e_last)
  l_eff_cp:
    title: Effective length, circular pattern
    clause: Tables 6.4, 6.6
    unit: mm
    applies: is_group
    formula: l_cp_first + 2 * (z_r - z_first) + l_cp_last
    examples:
      - {given: {m: 33.4, e: 79.4, z_r: {row: [0]}}, expect: 210, source: "P398, example C.1"}
  l_eff_nc:
    title: Effective length, non-circular pattern
    clause: Tables 6.4, 6.6
    unit: mm
    applies: is_group
    formula: l_nc_first + (z_r - z_first) + l_nc_last
    examples:
      - {given: {m: 33.4, e: 79.4, z_r: {row: [0]}}, expect: 233, source: "P398, example C.1"}
  l_eff_row:
    title: Least effective length of a row, alone or as part of a group
    clause: Table 6.11
    unit: mm
    formula: >
      Pick(Min((l_cp_first if beside_flange else Min(l_cp_first, p_up)) + Min(l_cp_last, p_down),
      (l_nc_first if beside_flange else Min(l_nc_first, p_up / 2)) + Min(l_nc_last, p_down / 2)), first, where=first == row)

  l_cp_x:
    title: Effective length in the extension, circular pattern
    clause: Table 6.6
    unit: mm
    formula: Min(2 * pi * m_x, pi * m_x + w, pi * m_x + 2 * e)
    examples:
      - {given: &outer {m_x: 30.4, e_x: 50, w: 100, e: 75, b: 250}, expect: 191, source: "P398, example C.1"}
  l_nc_x:
    title: Effective length in the extension, non-circular pattern
    clause: Table 6.6
    unit: mm
    formula: Min(4 * m_x + 1.25 * e_x, e + 2 * m_x + 0.625 * e_x, 0.5 * b, 0.5 * w + 2 * m_x + 0.625 * e_x)
    examples:
      - {given: *outer, expect: 125, source: "P398, example C.1"}

  # Figure 6.11. Its curves stand in guides/alpha-chart.yaml.
  lambda_1: {title: Abscissa of Figure 6.11, clause: Figure 6.11, formula: m / (m + e)}
  lambda_2: {title: Ordinate of Figure 6.11, clause: Figure 6.11, formula: m_2 / (m + e)}
  alpha:
    title: Factor for a row beside a flange
    clause: Figure 6.11
    note: The chart stops at 4.45. Stopping there could overstate α, so the search goes down to 4.
    search: within_curve
    between: [4, 8]
    examples:
      - {given: {m: 38.55, e: 75, m_2: 34.8}, expect: 7.5, within: 3%, source: "P398, example C.1", note: It reads α off the chart.}
