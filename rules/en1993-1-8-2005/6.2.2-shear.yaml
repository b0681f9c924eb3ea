title: Shear in end plates and column bases
document: EN 1993-1-8:2005
evidence: recalled

rules:
  F_b_fc_Rd: {title: Bearing resistance in the column's flange, unit: kN}

  shear_row_tension: {title: Share of their tension resistance that the shear rows use, clause: 6.2.2(2), default: "0"}
  V_j_Rd:
    title: Shear resistance of the bolts
    clause: 6.2.2(2)
    unit: kN
    note: A bolt of a tension row is taken to be fully in tension.
    formula: >
      2 * n_shear * Min((1 - Min(1, shear_row_tension) / 1.4) * F_v_bolt_Rd, F_b_least_Rd)
      + 2 * n_tension * Min(0.4 / 1.4 * F_v_bolt_Rd, F_b_least_Rd)
  vertical_shear:
    title: Bolts in vertical shear
    clause: 6.2.2
    applies: V_Ed != 0
    requires:
      not (oversized or slot_along): By 3.6.1(4) the shear resistance holds only up to the clearance of a normal hole.
    check: Abs(V_Ed) <= V_j_Rd

  # A column base
  has_anchors: {title: The base has anchor bolts that carry shear, gives: condition}
  F_f_Rd:
    title: Friction under the plate
    clause: 6.2.2 (6.1)
    unit: kN
    evidence: weak
    formula: 0.20 * N_c_Ed
  F_vb_2_Rd:
    title: Shear resistance of an anchor bolt through grout
    printed: F_2_vb_Rd
    clause: 6.2.2 (6.2)
    unit: kN
    requires:
      235*MPa <= f_yb <= 640*MPa: Equation (6.2) covers anchor bolts up to class 8.8.
    formula: (0.44 - 0.0003 * f_yb / MPa) * f_ub * A_s / gamma_M2
  F_vb_Rd:
    title: Shear resistance of an anchor bolt
    clause: 6.2.2(7)
    unit: kN
    requires:
      not (oversized or slotted): Anchor bolts in wide holes do not bear. Leave them out, so that friction alone counts.
    formula: Min(F_v_Rd, F_b_Rd, F_vb_2_Rd)
  V_base_Rd:
    title: Shear resistance of the base
    clause: 6.2.2 (6.3)
    unit: kN
    formula: F_f_Rd + (n_b * F_vb_Rd if has_anchors else 0)
  base_shear:
    title: Friction and anchor bolts in shear
    clause: 6.2.2
    applies: V_Ed != 0
    requires:
      N_Ed <= 0: The column lifts with {N_Ed}. Anchors in tension (6.2.8.3) are not covered. Compression is negative.
      M_Ed == 0: The base has a moment of {M_Ed}. Bases under moment (6.2.8.3) are not covered.
    check: Abs(V_Ed) <= V_base_Rd

private:
  # An end plate
  F_b_least_Rd:
    title: Bearing resistance in the weaker ply
    clause: 6.2.2(2)
    unit: kN
    formula: Min(F_b_Rd, F_b_fc_Rd)
