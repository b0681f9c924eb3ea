title: Groups of bolts
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  F_group_Ed: {title: Force on the group, unit: kN}

  bolts_outlast_ply:
    title: Every bolt is at least as strong in shear as in bearing
    clause: 3.7(1)
    formula: All(F_b_Rd > 0 and n_ply * F_b_Rd <= F_v_bolt_Rd, bolt)
  F_b_group_Rd:
    title: Bearing resistance of the group
    clause: 3.7(1)
    unit: kN
    governs: least
    note: It is taken ply by ply, with the shear resistance after the reductions for length and packing.
    cases:
      bolts_outlast_ply: n_ply * Sum(F_b_Rd, bolt)
      otherwise: n_ply * n_b * Least(F_b_Rd, bolt)
  F_group_Rd:
    title: Resistance of the group
    clause: 3.7(1)
    unit: kN
    governs: least
    formula: Min(F_b_group_Rd, n_b * F_v_bolt_Rd)
  bearing_of_group:
    title: Bearing
    clause: 3.7, Table 3.4
    check: F_group_Ed <= F_b_group_Rd
