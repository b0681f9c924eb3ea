type: my_splice
title: A lap or cover splice of flat plates, in tension or compression
note: >
  The layout is that on one side of the joint. Bolts are numbered row by row from the end of the plate.
  Without covers it is a lap of two equal plates, and one of them stands for both.
document: Statics
evidence: derived

axes:
  bolt: {title: bolt, count: n_1 * n_2}

inputs:
  bolt: {like: bolt, without: dw}
  layout:
    like: grid
    keys:
      stagger: {title: Shift of every second line along the force, unit: mm, sign: not_negative, default: "0"}
  plate:
    like: plate
    at: {ply: plate}
    keys:
      b: {title: "Width, if more than the bolts need", symbol: b_given, unit: mm, optional: true}
  covers:
    like: plate
    title: The cover plates
    symbol: has_covers
    optional: true
    at: {ply: cover}
    keys:
      count: {title: "Number of covers, 1 or 2", symbol: n_covers, type: count}
      b: {title: "Width, if not that of the plate", symbol: b_given, unit: mm, optional: true}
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
  - buckling_between_bolts
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - spacings
  - least_staggered_gauge
  - edge_outstand
  - single_lap_washers
reports: [F_group_Rd, F_t_Rd, f_yb]
load: F_group_Ed
weight: volume

rules:
  n_b: {formula: n_1 * n_2}
  n_planes: {replaces: true, formula: "Pick(n_covers, ply, where=ply == 'cover') if has_covers else 1"}
  n_ply: {replaces: true, formula: n_planes if ply == 'cover' else 1}
  outer_ply: {replaces: true, formula: ply == 'cover' or n_planes == 1}
  b_bolts: {title: Width that the layout gives, unit: mm, formula: 2 * e_2 + L_2}
  b_plate:
    title: Width of the plate
    unit: mm
    formula: Pick(b_given if Given(b_given) else b_bolts, ply, where=ply == 'plate')
  b: {formula: b_given if Given(b_given) else b_plate}
  L_j: {replaces: true, formula: L_1 + stagger}

  N_ser: {title: Axial force in service, unit: kN, applies: N == 0, formula: 0*kN}
  in_compression: {replaces: true, formula: N < 0}
  N_Ed: {formula: N / n_ply}
  F_group_Ed: {formula: Abs(N)}
  F_v_Ed: {clause: 3.12(3), document: "EN 1993-1-8:2005", formula: F_v_share}
  F_v_Ed_ser: {formula: ser.F_v_share}

  end_bolt:
    replaces: true
    note: In compression the bolts push away from the end. With staggered lines, every first bolt takes e1.
    formula: not in_compression and row_of_bolt == (n_1 if ply == 'cover' else 1)
  inner_bolt: {replaces: true, formula: has_p_1 and not end_bolt}
  edge_bolt: {replaces: true, formula: line_of_bolt == 1 or line_of_bolt == n_2}
  single_lap_row: {replaces: true, formula: n_planes == 1 and n_1 == 1}
  bearing: {title: Bearing, check: bearing_of_group}

  eccentric: {formula: "false"}
  V_eff_Ed: {formula: "Max(N_Ed, 0)"}
  e_side_1: {replaces: true, formula: (b - L_2) / 2}
  e_far: {replaces: true, formula: "Max(e_1 + stagger, e_side_1)"}

  lambda_geo:
    title: Slenderness of a ply between two bolts
    document: EN 1993-1-8:2005
    clause: Table 3.3, note 2
    formula: 0.6 * p_1 / (t / sqrt(12))
  alpha_imp: {document: "EN 1993-1-1:2005", clause: "Table 6.1, curve c", evidence: recalled, formula: "0.49"}
  volume:
    title: Steel on one side of the joint
    unit: mm3
    formula: Sum(n_ply * A_g, ply) * (2 * e_1 + L_j) + n_b * V_bolt

  too_many_covers:
    refuse: A splice has one cover or two.
    when: n_planes > 2
    key: covers.count
    fix: Write 1 or 2.
    equivalent: {2 → 2.2: A count is a whole number.}
  too_narrow:
    refuse: A width of {b} is less than the {b_bolts} that the layout needs, 2 e2 + (n2 - 1) p2.
    when: b < b_bolts - 1e-6*mm
    key: b_given
    fix: Widen it to {b_bolts}, leave b out, or change e2 or p2.
    equivalent: &rounding {1e-6*mm → 1.1e-06*mm: It only allows for rounding.}
  stagger_impossible:
    refuse: A stagger of {stagger} needs two or more lines, and must be less than p1.
    when: staggered and (not has_p_2 or (has_p_1 and stagger >= p_1))
    key: stagger
    fix: Give the shift of every second line, which is usually half of p1.
  wider_than_layout:
    warn: The {ply} is {b} wide, but the layout gives {b_bolts}. The areas use {b}, also for covers with no b of their own.
    when: b > b_bolts + 1e-6*mm
    equivalent: *rounding
  lap_bending:
    not_checked: Bending of the plates from the eccentricity of a single lap.
    when: n_planes == 1
  member_buckling:
    not_checked: Buckling of the member, and of the covers across the gap.
    when: in_compression
  beyond_the_joint:
    not_checked: The members away from the joint, and fatigue.

starter:
  name: Tie splice
  bolt: {size: M20, class: "8.8"}
  layout: {n1: 3, n2: 2, p1: 70, p2: 80, e1: 40, e2: 40}
  plate: {t: 12, grade: S355}
  loads: [{name: ULS 1, N: 400}]

listings:
  - title: Bolts
    columns: [F_v_Ed, F_v_bolt_Rd, k_1, alpha_b, F_b_Rd]
    totals: [F_v_Ed]
    when: ply == 'plate'
    note: Equal bolts share a concentric force equally, as 3.12(3) allows.
  - {title: Bearing on a cover, columns: [k_1, alpha_b, F_b_Rd], when: ply == 'cover'}

sketch_names:
  x_back: 2 * e_1 + L_j
  x_far: x_back + 2 * d
  x_bolt: e_1 + ((row_of_bolt - 1) * p_1 if has_p_1 else 0) + stagger * (line_of_bolt - 1 - 2 * floor((line_of_bolt - 1) / 2))
  y_bolt: L_2 / 2 - ((line_of_bolt - 1) * p_2 if has_p_2 else 0)
  x_exit: 0 if ply == 'plate' else x_back
  x_last: e_1 + (L_1 if ply == 'plate' else 0)
  y_lower: L_2 / 2 - p_2 if path == 'outer' else -L_2 / 2
sketch:
  - {draw: box, at: [-2 * d, -b / 2, x_back, b / 2], style: behind, when: ply == 'cover' or not has_covers}
  - {draw: box, at: [0, -b_plate / 2, x_far, b_plate / 2]}
  - {draw: line, at: [x_back, -b_plate / 2, x_back, b_plate / 2], style: hidden}
  - &tear {draw: line, at: [x_exit, L_2 / 2, x_last, L_2 / 2], when: path != 'side_2', style: tear, critical: block_tearing, only_critical: true}
  - {<<: *tear, at: [x_exit, y_lower, x_last, y_lower], when: path != 'side_1'}
  - {<<: *tear, at: [x_last, L_2 / 2, x_last, -L_2 / 2], when: path != 'outer'}
  - {<<: *tear, at: [x_last, L_2 / 2, x_last, b / 2], when: "path in ('outer', 'side_2')"}
  - {<<: *tear, at: [x_last, y_lower, x_last, -b / 2], when: "path in ('outer', 'side_1')"}
  - {draw: circle, at: [x_bolt, y_bolt, d_0], label: "{bolt}"}
  - {draw: arrow, at: [x_far, 0, N, 0], style: load, label: "{N}"}
  - {draw: dimension, at: [0, 0, e_1, 0], key: e1}
  - {draw: dimension, at: [x_bolt - p_1, 0, x_bolt, 0], key: p1, when: row_of_bolt > 1 and line_of_bolt == 1}
  - {draw: dimension, at: [e_1, 0, e_1 + stagger, 0], key: stagger, side: above}
  - {draw: dimension, at: [0, L_2 / 2, 0, b_plate / 2], key: e2, side: left}
  - {draw: dimension, at: [0, y_bolt, 0, y_bolt + p_2], key: p2, side: left, when: line_of_bolt > 1}
  - {draw: dimension, at: [0, -b_plate / 2, 0, b_plate / 2], key: b, side: left}
