type: my_weld_group
title: Fillet welds along straight lines, under all six force components
note: >
  x points right, y up, and N pulls towards the reader. M turns anticlockwise, Mx pulls on the top and My on the
  left. The forces act at x and y from the centroid of the welds. Give each weld's effective length.
document: Statics
evidence: derived

inputs:
  weld:
    like: weld
    keys:
      lines: {title: Ends of each weld, over: line, columns: [x_1, y_1, x_2, y_2], unit: mm, sign: any}
      lap: {title: "It is a lap, so a long one is weaker (4.11)", type: flag, default: "true"}
      t_other: {title: Thickness of the other part, unit: mm, optional: true}
  plate: {like: plate, title: The weaker of the two parts}
  method: {title: Method of 4.5.3, choices: [simplified, directional], default: simplified}

loads_like: in_plane_load
loads:
  N: {title: "Force normal to the welds' plane, tension positive", symbol: N_Ed, unit: kN, default: "0"}
  Mx: {title: Moment about the x axis, symbol: M_x, unit: kNm, default: "0"}
  My: {title: Moment about the y axis, symbol: M_y, unit: kNm, default: "0"}

checks: [weld, weld_normal_stress, welds_are_stable, weld_limits, least_weld_length, steel_limits]
load: [F_total, M_0, M_x, M_y]
weight: volume

rules:
  l_w: {formula: sqrt(l_x**2 + l_y**2)}
  t_other: {title: Thickness of the other part, unit: mm, formula: t}
  t_thicker: {replaces: true, formula: "Max(t, t_other)"}
  t_thinner: {replaces: true, formula: "Min(t, t_other)"}
  q_L: {formula: (q_x * l_x + q_y * l_y) / l_w}
  q_T: {formula: (q_y * l_x - q_x * l_y) / l_w}
  q_N: {formula: N_Ed / L_w + q_bend}
  s_along: {title: Position of an end along the force, unit: mm, formula: (x_e * V_x + y_e * V_y) / V_res}
  L_lap:
    cases:
      lap and V_res > 0: Greatest(s_along, line, end) - Least(s_along, line, end)
      otherwise: 0*mm
  F_total: {title: Resultant force, unit: kN, formula: sqrt(V_res**2 + N_Ed**2)}
  volume: {title: Weld metal, unit: mm3, formula: a**2 * L_w}

  weld:
    title: Weld
    document: EN 1993-1-8:2005
    clause: 4.5.3
    evidence: confirmed
    check: (F_w_eq if method == 'directional' else F_w_Ed) <= beta_Lw * F_w_Rd
  weld_normal_stress:
    title: Stress normal to the throat
    document: EN 1993-1-8:2005
    clause: 4.5.3.2 (4.1)
    evidence: confirmed
    applies: method == 'directional'
    check: Abs(sigma_perp) <= beta_Lw * 0.9 * f_u / gamma_M2

  weld_has_no_length:
    refuse: Weld {line} starts and ends at the same point.
    when: l_w == 0
    key: weld.lines
    fix: Write each weld as [x1, y1, x2, y2].
  other_thickness:
    not_checked: The thickness of the other part, which is taken to be the plate's. If it differs, give weld.t_other.
    when: not Given(t_other)
  beyond_the_joint:
    not_checked: The parts that are joined, the flexibility of an unstiffened flange (4.10), and fatigue.

starter:
  name: Welded bracket
  weld: {a: 6, lines: [[100, 0, 0, 0], [0, 0, 0, 250], [0, 250, 100, 250]]}
  plate: {t: 12, grade: S275}
  loads: [{name: ULS 1, Vy: -150, x: 200}]

listings:
  - title: Forces at the ends of the welds
    columns: [x_e, y_e, q_L, q_T, q_N, F_w_Ed]
    note: The distribution is elastic, which 4.9 always allows.

sketch_axes: true
sketch_names:
  left: Least(x_e, line, end)
  low: Least(y_e, line, end)
sketch:
  - {draw: line, at: [x_1 - x_c, y_1 - y_c, x_2 - x_c, y_2 - y_c], style: weld, label: "{line}"}
  - {draw: circle, at: [x_e, y_e, 2 * a], critical: weld, only_critical: true, label: "{F_w_Ed}"}
  - {draw: cross, at: [0, 0]}
  - {draw: arrow, at: [x_load, y_load, V_x, V_y], style: load, label: "{V_res}"}
  - {draw: turn, at: [x_load, y_load, M], label: "{M}"}
  - {draw: label, at: [x_load, y_load], label: "N {N_Ed}, Mx {M_x}, My {M_y}", when: N_Ed != 0 or M_x != 0 or M_y != 0, side: above}
  - {draw: dimension, at: [left, 0, "Greatest(x_e, line, end)", 0], key: lines}
  - {draw: dimension, at: [0, low, 0, "Greatest(y_e, line, end)"], key: lines, side: left}
  - {draw: dimension, at: [left, 0, 0, 0], side: above}
  - {draw: dimension, at: [0, 0, x_load, 0], key: x, side: above}
  - {draw: dimension, at: [0, 0, 0, y_load], key: y, side: right}
