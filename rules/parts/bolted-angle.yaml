part: bolted_angle
title: An angle bolted through one leg, with one line of bolts
note: Its rules hold where `is_angle` does. Any other ply is the gusset, whose own section is not described.
document: Geometry
evidence: derived

needs:
  bolts: {like: bolt}
  angle: {like: angle_section}
  is_angle: {title: The ply is the angle, gives: condition}
  connected_leg: {title: "The leg that is bolted: its length, inf for the long one or 0 for the short", unit: mm}
  e_2: mm
  N_Ed: kN

checks: [angle_not_listed, angle_thickness_left_out]

rules:
  h_leg:
    applies: is_angle
    cases:
      h_L == b_L or connected_leg >= h_L: h_L
      otherwise: b_L
  A_g: {replaces: true, applies: is_angle, formula: A_L}
  A_net: {replaces: true, document: &standard "EN 1993-1-8:2005", clause: 3.10.3(2), formula: A_net_angle}
  N_u_Rd: {replaces: true, document: *standard, clause: 3.10.3 (3.11) to (3.13), evidence: confirmed, formula: N_u_angle_Rd}
  g_root:
    title: Distance from the bolts to the root fillet
    unit: mm
    applies: is_angle
    formula: h_leg - e_2 - t_L - r_L

  effective_section: {applies: is_angle, check: slender_angle}
  hole_clears_root:
    title: Clearance of the hole from the root
    kind: detailing
    applies: is_angle
    check: d_0_2 / 2 <= g_root
    message: The hole cuts into the root of the angle. Reduce e2, or use a longer leg.
  nut_clears_root:
    title: Clearance of the nut from the root
    kind: advice
    applies: is_angle
    check: d_corners / 2 <= g_root
    message: The nut would ride on the root fillet.
  legs_swapped:
    refuse: The long leg h, {h_L}, is shorter than the short leg b, {b_L}, or the thickness fills the leg.
    when: h_L < b_L or t_L >= b_L
    key: member
    fix: Check h, b and t.
  no_such_leg:
    refuse: The angle has legs of {h_L} and {b_L}, and none of {connected_leg}.
    when: 0 < connected_leg < inf and connected_leg != h_L and connected_leg != b_L
    key: connected_leg
    fix: Write long or short.

private:
  has_section: {replaces: true, formula: is_angle}
