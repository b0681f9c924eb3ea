type: my_angle
title: An angle bolted through one leg, with one line of bolts
note: Bolts are numbered from the end of the angle. e2 runs from the bolts to the toe of the connected leg.
document: Statics
evidence: derived

axes:
  bolt: {title: bolt, count: n_1}

inputs:
  bolt: {like: bolt, without: dw}
  layout:
    like: grid
    without: [n2, p2]
    keys:
      e1: {title: End distance in the angle, symbol: e_1_angle, unit: mm}
      e2: {title: Distance to the toe, symbol: e_2_angle, unit: mm}
  member:
    like: angle_section
    title: The angle
    at: {ply: angle}
    keys:
      connected_leg:
        title: The leg that is bolted, as long, short or its length
        unit: mm
        words: {long: inf, short: "0"}
        needed_when: h_L != b_L
  gusset:
    like: plate
    title: The gusset plate
    symbol: has_gusset
    optional: true
    at: {ply: gusset}
    keys:
      e1: {title: End distance in the gusset, symbol: e_1, unit: mm, optional: true}
      e2: {title: Distance to the nearer side of the gusset, symbol: e_2, unit: mm, optional: true}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  exposure: {like: exposure}

loads:
  N: {title: "Axial force, tension positive", unit: kN, default: "0"}
  N_ser: {title: "Axial force in service, for category B", unit: kN, optional: true}

uses:
  ser:
    title: in service
    with: {F_group_Ed: Abs(N_ser)}

checks:
  - bolt_shear
  - slip_checks
  - bearing
  - gross_section
  - net_section
  - block_tearing
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - spacings
  - hole_clears_root
  - nut_clears_root
  - single_lap_washers
reports: [F_group_Rd, f_yb]
load: F_group_Ed
weight: volume

rules:
  is_angle: {title: The ply is the angle, formula: ply == 'angle'}
  t: {formula: t_L}
  e_1: {formula: e_1_angle}
  e_2: {formula: e_2_angle}
  n_2: {formula: "1"}
  p_2: {formula: inf}
  n_b: {formula: n_1}
  L_j: {replaces: true, formula: L_1}
  h_leg:
    applies: is_angle
    cases:
      h_L == b_L or connected_leg >= h_L: h_L
      otherwise: b_L

  N_ser: {title: Axial force in service, unit: kN, applies: N == 0, formula: 0*kN}
  in_compression: {replaces: true, formula: N < 0}
  N_Ed: {formula: N}
  F_group_Ed: {formula: Abs(N)}
  F_v_Ed: {clause: 3.12(3), document: "EN 1993-1-8:2005", formula: F_v_share}
  F_v_Ed_ser: {formula: ser.F_v_share}

  end_bolt: {replaces: true, formula: not in_compression and bolt == (1 if is_angle else n_1)}
  inner_bolt: {replaces: true, formula: has_p_1 and not end_bolt}
  single_lap_row: {replaces: true, formula: n_1 == 1}
  bearing: {title: Bearing, check: bearing_of_group}

  has_section: {replaces: true, formula: is_angle}
  A_g: {replaces: true, applies: is_angle, formula: A_L}
  A_net: {replaces: true, document: "EN 1993-1-8:2005", clause: 3.10.3(2), formula: A_net_angle}
  N_u_Rd:
    replaces: true
    document: EN 1993-1-8:2005
    clause: 3.10.3 (3.11) to (3.13)
    evidence: confirmed
    formula: A_eff_angle * f_u / gamma_M2_net

  eccentric:
    note: The bolts do not lie on the angle's axis, so block tearing takes equation (3.10).
    formula: "true"
  V_eff_Ed: {formula: "Max(N, 0) if is_angle or Given(e_2) else 0*kN"}
  e_side_2: {replaces: true, formula: inf}

  g_root:
    title: Distance from the bolts to the root fillet
    unit: mm
    applies: is_angle
    formula: h_leg - e_2 - t_L - r_L
  hole_clears_root:
    title: The hole is clear of the root
    document: Geometry
    kind: detailing
    applies: is_angle
    check: d_0_2 / 2 <= g_root
    message: The hole cuts into the root of the angle. Reduce e2, or use a longer leg.
  nut_clears_root:
    title: The nut is clear of the root
    document: Geometry
    kind: advice
    applies: is_angle
    check: d_corners / 2 <= g_root
    message: The nut would ride on the root fillet.
  volume:
    title: Steel along the bolts
    unit: mm3
    formula: Sum(t, ply) * 4 * d * (2 * e_1_angle + L_1) + n_b * V_bolt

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
  no_gusset:
    not_checked: The gusset. Describe it under `gusset`.
    when: not has_gusset
  gusset_distances:
    not_checked: That the gusset's e1 and e2 are at least the angle's. Without its own e2, nor is its block tearing.
    when: not is_angle and not (Given(e_1) and Given(e_2))
  member_buckling:
    not_checked: Buckling of the angle and of the gusset.
    when: in_compression
  beyond_the_joint:
    not_checked: The gusset's own section and fixing, the bolts' moment from lying off the angle's axis, and fatigue.

starter:
  name: Wind brace
  bolt: {size: M16, class: "8.8"}
  layout: {n1: 2, p1: 80, e1: 40, e2: 35}
  member: {section: L 70x70x7, grade: S355}
  gusset: {t: 10, grade: S275, e1: 40, e2: 50}
  loads: [{name: Wind, N: 100}]

listings:
  - title: Bolts
    columns: [F_v_Ed, F_v_bolt_Rd, k_1, alpha_b, F_b_Rd]
    totals: [F_v_Ed]
    when: is_angle
    note: Equal bolts share a concentric force equally, as 3.12(3) allows.

sketch_names:
  leg: Pick(h_leg, ply, where=is_angle)
  x_far: 2 * e_1_angle + L_1 + 3 * d
  x_bolt: e_1_angle + ((bolt - 1) * p_1 if has_p_1 else 0)
  x_last: e_1_angle + L_1
sketch:
  - {draw: box, at: [-2 * d, e_2_angle - e_2, x_last + e_1, leg + d], style: behind, when: not is_angle}
  - {draw: box, at: [0, 0, x_far, leg]}
  - {draw: box, at: [0, leg - t_L, x_far, leg], style: solid}
  - {draw: line, at: [0, e_2_angle, x_last, e_2_angle], style: tear, when: N > 0}
  - {draw: line, at: [x_last, e_2_angle, x_last, 0], style: tear, when: N > 0}
  - {draw: circle, at: [x_bolt, e_2_angle, d_0], label: "{bolt}"}
  - {draw: arrow, at: [x_far, e_2_angle, N, 0], style: load, label: "{N}"}
  - {draw: dimension, at: [0, 0, e_1_angle, 0], key: e1}
  - {draw: dimension, at: [x_bolt - p_1, 0, x_bolt, 0], key: p1, when: bolt > 1}
  - {draw: dimension, at: [x_last, 0, x_last + e_1, 0], key: gusset.e1, when: not is_angle}
  - {draw: dimension, at: [0, 0, 0, e_2_angle], key: e2, side: left}
  - {draw: dimension, at: [0, 0, 0, leg], key: connected_leg, side: left}
