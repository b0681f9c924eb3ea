type: my_bolt
title: One bolt of a larger group, in shear and tension
note: The forces are those on this bolt, prying included. Give whichever distances it has, and the worst applies.
document: Statics
evidence: derived

inputs:
  bolt: {like: bolt, without: dw}
  shear_planes: {title: Shear planes, symbol: n_planes, type: count, default: "1"}
  plate: {like: plate, title: The ply that takes the whole shear and lies under the head or nut, symbol: has_ply, optional: true}
  layout:
    title: The bolt's distances
    optional: true
    keys:
      e1: {title: End distance, symbol: e_1, unit: mm, optional: true}
      e2: {title: Edge distance, symbol: e_2, unit: mm, optional: true}
      p1: {title: Spacing along the force, symbol: p_1, unit: mm, optional: true}
      p2: {title: Spacing across the force, symbol: p_2, unit: mm, optional: true}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  joint_length: {title: From the first bolt of the joint to the last, symbol: L_j, unit: mm, sign: not_negative, default: "0"}
  exposure: {like: exposure}

loads:
  V: {title: "Shear, on all planes together", unit: kN, default: "0"}
  N: {title: Tension, unit: kN, default: "0"}
  V_ser: {title: "Shear in service, for category B", unit: kN, optional: true}
  N_ser: {title: "Tension in service, for category B", unit: kN, optional: true}

checks:
  - bolt_shear
  - bolt_tension
  - shear_and_tension
  - slip_checks
  - bearing
  - punching
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - spacings
reports: [F_p_Cd, f_yb, F_b_Rd, B_p_Rd]
load: F_total
weight: V_bolt

rules:
  V_ser: {title: Shear in service, unit: kN, applies: V == 0, formula: 0*kN}
  N_ser: {title: Tension in service, unit: kN, applies: N <= 0, formula: 0*kN}
  F_v_Ed: {formula: Abs(V)}
  F_v_Ed_ser: {formula: Abs(V_ser)}
  F_t_Ed: {replaces: true, formula: "Max(N, 0)"}
  F_t_Ed_ser: {replaces: true, formula: "Max(N_ser, 0)"}
  F_b_Ed: {formula: F_v_Ed}
  F_total: {title: Resultant force on the bolt, unit: kN, formula: sqrt(F_v_Ed**2 + F_t_Ed**2)}

  has_e_1: {replaces: true, formula: Given(e_1)}
  has_e_2: {replaces: true, formula: Given(e_2)}
  has_p_1: {replaces: true, formula: Given(p_1)}
  has_p_2: {replaces: true, formula: Given(p_2)}
  has_layout: {title: Some distance is given, formula: has_e_1 or has_e_2 or has_p_1 or has_p_2}

  bearing:
    title: Bearing
    requires:
      has_layout: "Bearing needs the bolt's distances. Give layout: {e1: ..., e2: ..., p1: ..., p2: ...}, or those that it has."
    check: bearing_one_bolt

  no_ply:
    not_checked: Bearing and punching, because no plate is given.
    when: not has_ply
  no_distances:
    not_checked: Whichever of e1, e2, p1 and p2 is not given. It is taken to set no limit.
    when: not (has_e_1 and has_e_2 and has_p_1 and has_p_2)
  rest_of_joint:
    not_checked: The rest of the joint, such as the other plies, the group (3.7), net sections and block tearing.
  compression_ignored:
    warn: A negative N or N_ser is compression, so it is taken as no tension in the bolt. Tension is positive.
    when: N < 0 or (Given(N_ser) and N_ser < 0)

starter:
  name: Hanger bolt
  bolt: {size: M20, class: "8.8"}
  plate: {t: 12, grade: S275}
  layout: {e1: 40, e2: 35, p1: 70, p2: 90}
  loads: [{name: ULS 1, V: 45, N: 60}]

sketch_names:
  x_end: -e_1 if has_e_1 else -2.5 * d_0
  x_far: p_1 + 1.5 * d_0 if has_p_1 else 2.5 * d_0
  y_edge: -e_2 if has_e_2 else -2.5 * d_0
  y_far: p_2 + 1.5 * d_0 if has_p_2 else 2.5 * d_0
sketch:
  - {draw: box, at: [x_end, y_edge, x_far, y_far], style: open}
  - {draw: line, at: [x_end, y_edge, x_end, y_far], when: has_e_1}
  - {draw: line, at: [x_end, y_edge, x_far, y_edge], when: has_e_2}
  - {draw: circle, at: [p_1, 0, d_0], style: hidden}
  - {draw: circle, at: [0, p_2, d_0], style: hidden}
  - {draw: circle, at: [0, 0, d_0], label: "{size}"}
  - {draw: arrow, at: [0, 0, -F_v_Ed, 0], style: load, label: "{F_v_Ed}"}
  - {draw: label, at: [0, -d_0 / 2], label: "tension {F_t_Ed}", when: F_t_Ed > 0, side: below}
  - {draw: dimension, at: [-e_1, 0, 0, 0], key: e1}
  - {draw: dimension, at: [0, 0, p_1, 0], key: p1}
  - {draw: dimension, at: [0, -e_2, 0, 0], key: e2, side: right}
  - {draw: dimension, at: [0, 0, 0, p_2], key: p2, side: right}
