part: lower_t_stub
title: The T-stub of a shear row that a pull brings into tension
document: Geometry
evidence: derived

needs:
  z_lower: {title: Position of the lower row, unit: mm}
  l_free_below: mm

uses:
  lower:
    title: lower row
    with: {n_T: "2", l_eff_cp: l_lower, l_eff_nc: l_lower, outside_flange: "false"}

rules:
  l_free_above: "z_lower - Greatest(z_r, row) - l_fan"
