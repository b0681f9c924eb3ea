type: my_base_plate
title: The base of an I or H column, in compression with shear
note: The column stands in the middle of the plate. Compression is negative, as in every other type.
document: Statics
evidence: derived

inputs:
  column: {like: i_section, title: The column, scope: column}
  plate:
    like: plate
    title: The base plate
    keys:
      t: {title: Thickness, unit: mm, stock: [15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80]}
      h: {title: "Length, along the column's web", symbol: h_p, unit: mm}
      b: {title: "Width, along its flanges", unit: mm}
  concrete:
    title: The foundation
    keys:
      fck: {title: Cylinder strength, symbol: f_ck, unit: MPa}
      concentration: {title: "√(Ac1/Ac0) of EN 1992-1-1 6.7, from 1 to 3", symbol: k_j, default: "1"}
      grout: {title: Thickness of the grout, symbol: t_grout, unit: mm, sign: not_negative, optional: true}
  weld: {like: weld, title: The fillet on each side of the web}
  anchors:
    like: bolt
    without: [category, threads_in_shear_plane, mu, friction_class, countersink, dw]
    title: "Anchor bolts, if they are to carry shear"
    symbol: has_anchors
    optional: true
    keys:
      count: {title: Number of anchor bolts, symbol: n_b, type: count}
      edge: {title: Least distance from one to an edge of the plate, symbol: e_1, unit: mm}
      spacing: {title: Least distance between two, symbol: p_1, unit: mm}

loads:
  N: {title: "Axial force, compression negative", symbol: N_Ed, unit: kN, default: "0"}
  V: {title: Shear along the column's web, symbol: V_Ed, unit: kN, default: "0"}
  M: {title: "Moment, which makes the result incomplete", symbol: M_Ed, unit: kNm, default: "0"}

uses:
  column:
    title: column
    with: {t: column.t_f}
  weld:
    with: {f_w_d: "Min(f_w_d, column.f_w_d)", t_thicker: "Max(t, column.t_f)", t_thinner: "Min(t, column.t_w)"}

checks:
  - concrete_bearing
  - base_shear
  - weld_shear
  - weld.weld_limits
  - grout_thickness
  - anchor_edge
  - anchor_spacing
  - hole_limits
  - steel_limits
  - column.section_limits
results: {N_j_Rd: "true", c: "true"}
load: N_c_Ed
weight: volume

rules:
  N_c_Ed: {formula: "Max(0, -N_Ed)"}
  threads_in_shear_plane: {title: The shear plane passes through the thread, formula: "true"}
  countersink: {title: Depth of the countersink, unit: mm, formula: 0*mm}
  e_2: {formula: e_1}
  p_2: {formula: p_1}
  n_1: {formula: n_b}
  n_2: {formula: n_b}

  concrete_bearing:
    title: Plate and concrete in compression
    document: &standard EN 1993-1-8:2005
    clause: 6.2.8.2
    evidence: confirmed
    requires: &compression_only
      N_Ed <= 0: The column lifts with {N_Ed}. Anchors in tension (6.2.8.3) are not covered. Compression is negative.
      M_Ed == 0: The base has a moment of {M_Ed}. Bases under moment (6.2.8.3) are not covered.
    check: N_c_Ed <= N_j_Rd
  base_shear:
    title: Friction and anchor bolts in shear
    document: *standard
    clause: 6.2.2
    evidence: recalled
    applies: V_Ed != 0
    requires: *compression_only
    check: Abs(V_Ed) <= V_base_Rd
  weld_shear:
    title: Web's welds in shear
    document: *standard
    clause: 4.5.3.3
    applies: V_Ed != 0
    check: Abs(V_Ed) <= 2 * (column.d_c - 2 * a) * weld.F_w_Rd
  grout_thickness:
    title: Thickness of the grout
    document: *standard
    clause: 6.2.5(7)
    kind: detailing
    evidence: recalled
    applies: Given(t_grout)
    check: t_grout <= 0.2 * Min(b, h_p)
  anchor_edge: {title: Least edge distance of the anchors, applies: has_anchors, check: least_edge_distance}
  anchor_spacing: {title: Least spacing of the anchors, applies: has_anchors, check: least_gauge}
  volume: {title: Steel in the plate, unit: mm3, formula: h_p * b * t}

  plate_too_small:
    refuse: A plate of {h_p} by {b} is smaller than the column, {column.h} by {column.b_f}.
    when: h_p < column.h or b < column.b_f
    key: plate
    fix: h runs along the column's web, and b along its flanges.
  concentration_out_of_range:
    refuse: A concentration factor of {k_j} is outside 1 to 3.
    when: not 1 <= k_j <= 3
    key: k_j
    fix: Give √(Ac1/Ac0), or leave it out.
  grout:
    not_checked: >
      The grout. It needs a fifth of the concrete's strength (all of it, if over 50 mm thick), and may be a fifth as
      thick as the plate is wide.
  beyond_the_joint:
    not_checked: That the column's end bears on the plate, the foundation itself, and the anchors in concrete (EN 1992-4).

starter:
  name: Base C1
  column: {section: HEB 300, grade: S355}
  plate: {t: 40, h: 550, b: 550, grade: S275}
  concrete: {fck: 30, concentration: 1.5}
  weld: {a: 6}
  loads: [{name: ULS 1, N: -2500, V: 100}]

sketch_names:
  x_out: column.h / 2 + Min(c, (h_p - column.h) / 2)
sketch:
  - {draw: box, at: [-h_p / 2, -b / 2, h_p / 2, b / 2], style: behind, view: &plan "Plan, with the area that bears"}
  - {draw: box, at: [-x_out, -l_flange / 2, b_flange - x_out, l_flange / 2], view: *plan}
  - {draw: box, at: [x_out, -l_flange / 2, x_out - b_flange, l_flange / 2], view: *plan}
  - {draw: box, at: [-l_web / 2, -b_web / 2, l_web / 2, b_web / 2], view: *plan}
  - {draw: box, at: [-column.h / 2, -column.b_f / 2, -column.h_w / 2, column.b_f / 2], style: solid, view: *plan}
  - {draw: box, at: [column.h / 2, -column.b_f / 2, column.h_w / 2, column.b_f / 2], style: solid, view: *plan}
  - {draw: box, at: [-column.h_w / 2, -column.t_w / 2, column.h_w / 2, column.t_w / 2], style: solid, view: *plan}
  - {draw: dimension, at: [column.h / 2, 0, x_out, 0], key: c, side: above, view: *plan}
  - {draw: dimension, at: [-h_p / 2, 0, h_p / 2, 0], key: h, view: *plan}
  - {draw: dimension, at: [0, -b / 2, 0, b / 2], key: b, side: left, view: *plan}
  - {draw: box, at: [-h_p / 2, -b / 2, h_p / 2, t - b / 2], view: &side Side}
  - {draw: box, at: [-column.h / 2, t - b / 2, column.h / 2, b / 3], style: behind, view: *side}
  - {draw: box, at: [-column.h / 2, t - b / 2, -column.h_w / 2, b / 3], style: solid, view: *side}
  - {draw: box, at: [column.h / 2, t - b / 2, column.h_w / 2, b / 3], style: solid, view: *side}
  - {draw: arrow, at: [0, b / 4, 0, N_Ed], style: load, label: "{N_Ed}", view: *side}
  - {draw: arrow, at: [column.h / 2, 2 * t - b / 3, V_Ed, 0], style: load, label: "{V_Ed}", view: *side}
  - {draw: dimension, at: [0, -b / 2, 0, t - b / 2], key: t, side: right, view: *side}
