title: A pull that opens a moment joint at its compression flange
note: >
  A flange can bear on the column but cannot pull on it. So where the moment is too small to keep that flange in
  compression, a row near it must take tension. The tension rows are taken to share their force as they share their resistance.
document: Statics
evidence: derived

rules:
  h_lower: {title: Lever arm of the lower row, unit: mm}
  l_free_above: {title: Length above the lower row that the tension rows leave to it, unit: mm}
  l_free_below: {title: Length below the lower row, unit: mm}
  F_lower_Rd: {title: Tension resistance of the lower row, unit: kN}

  h_rows:
    title: Lever arm of the tension rows together
    unit: mm
    formula: Sum(h_r * F_r_tension, row) / Sum(F_r_tension, row)
  M_opening:
    title: Moment that is lacking to keep the compression flange in contact
    unit: kNm
    formula: Max(0, N_Ed * (h_rows - h_axis) - Max(0, M_Ed)) if N_Ed > 0 else 0*kNm
  F_lower_Ed:
    title: Tension in the lower row
    unit: kN
    requires:
      M_opening == 0 or h_lower < h_axis: >
        A pull of {N_Ed} with so little moment opens the joint at the bottom, and no bolts hold it there. Give a row
        between the beam's axis and its bottom flange under layout.shear_rows.
    cases:
      M_opening > 0: M_opening / (h_rows - h_lower)
      otherwise: 0*kN
  l_lower:
    title: Effective length of the lower row
    document: EN 1993-1-8:2005
    clause: Tables 6.4, 6.6
    unit: mm
    note: The help of the flange is left out, and the row's yield lines stay clear of those of the tension rows.
    formula: Min(pi * m, l_fan, Max(0, l_free_above)) + Min(pi * m, l_fan, l_free_below)

  lower_row:
    title: Lower row in tension, under the axial force
    applies: M_opening > 0
    check: F_lower_Ed <= F_lower_Rd
    message: The pull opens the joint at the bottom, where the lowest shear row resists {F_lower_Rd}. Use larger bolts or a thicker plate.
