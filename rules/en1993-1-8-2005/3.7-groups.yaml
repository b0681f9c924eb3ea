title: Groups of bolts
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  F_group_Ed: {title: Force on the group, unit: kN}
  F_b_mate_Rd: {title: Bearing resistance of a mating ply that is described apart, clause: Table 3.4, unit: kN, default: inf}

  F_b_bolt_Rd:
    title: Bearing resistance of a bolt, on its weaker side
    clause: 3.7(1)
    unit: kN
    evidence: derived
    governs: least
    note: A bolt passes one force to the plies on both sides of it, so it is worth the lesser side.
    formula: Min(Least(n_ply * F_b_Rd, ply), F_b_mate_Rd)
  bolts_outlast_ply:
    title: Every bolt is at least as strong in shear as in bearing
    clause: 3.7(1)
    jumps: Once one bolt is weaker in shear than in bearing, every bolt counts as the weakest.
    formula: All(0 < F_b_bolt_Rd <= F_v_bolt_Rd, bolt)
  F_b_group_Rd:
    title: Bearing resistance of the group
    clause: 3.7(1)
    unit: kN
    governs: least
    note: It is summed bolt by bolt. The shear resistance is that after the reductions for length and packing.
    cases:
      bolts_outlast_ply: Sum(F_b_bolt_Rd, bolt)
      otherwise: n_b * Least(F_b_bolt_Rd, bolt)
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
