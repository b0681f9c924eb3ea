type: bolt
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
  single_lap: {title: The joint is a single lap with one row of bolts, type: flag, default: "false"}
  exposure: {like: exposure}

loads:
  V: {title: "Shear, on all planes together", unit: kN, default: "0"}
  N: {title: Tension, unit: kN, default: "0"}
  V_ser: {title: "Shear in service, for category B", unit: kN, optional: true}
  N_ser: {title: "Tension in service, for category B", unit: kN, optional: true}

parts:
  bolt:
    is: bolts_in_shear
    main: true
    with: {F_v_Ed: Abs(V), F_v_Ed_ser: Abs(V_ser), F_t_Ed: "Max(N, 0)", F_t_Ed_ser: "Max(N_ser, 0)"}
  pulled: {is: bolts_in_tension, main: true}
  steel: {is: steel_plate, main: true}
  holes:
    is: drilled_ply
    main: true
    with: {has_e_1: Given(e_1), has_e_2: Given(e_2), has_p_1: Given(p_1), has_p_2: Given(p_2), stagger: 0*mm,
           in_compression: "false"}

checks: [shear_and_tension, single_lap_washers]
reports: [F_p_Cd, f_yb, F_b_Rd, B_p_Rd]
load: F_total
weight: V_bolt

rules:
  V_ser: {title: Shear in service, unit: kN, applies: V == 0, formula: 0*kN}
  N_ser: {title: Tension in service, unit: kN, applies: N <= 0, formula: 0*kN}
  F_b_Ed: {formula: F_v_Ed}
  bearing:
    title: Bearing
    requires:
      has_layout: "Bearing needs the bolt's distances. Give layout: {e1: ..., e2: ..., p1: ..., p2: ...}, or those that it has."
    check: bearing_one_bolt

  no_ply:
    not_checked: Bearing and punching, because no plate is given.
    when: not has_ply
  no_distances:
    not_checked: Whichever of the end and edge distances and the spacings is not given. It is taken to set no limit.
    fix: Give layout.e1, layout.e2, layout.p1 and layout.p2.
    when: not (has_e_1 and has_e_2 and has_p_1 and has_p_2)
  exposure_unused:
    warn: The `exposure` is not used. It limits the greatest distances of a plate, so it needs `plate` and `layout`.
    when: Given(exposure) and not (has_ply and has_layout)
  single_lap_unknown:
    not_checked: The cap on bearing in a single lap with one row of bolts, 3.6.1(10). The joint is taken to be no such lap.
    fix: If it is one, set single_lap to true.
    when: has_ply and n_planes == 1 and not has_p_1 and not Given(single_lap)
  length_unknown:
    not_checked: The reduction for a long joint (3.8). The joint is taken to be at most 15 d long.
    fix: If it is longer, give joint_length.
    when: V != 0 and not Given(L_j)
  rest_of_joint:
    not_checked: The rest of the joint, such as the other plies, the group (3.7), net sections and block tearing.
  compression_ignored:
    warn: A negative N or N_ser is compression, so it is taken as no tension in the bolt. Tension is positive.
    when: N < 0 or (Given(N_ser) and N_ser < 0)

private:
  single_lap_row: {formula: single_lap}
  has_layout: {title: Some distance is given, formula: has_e_1 or has_e_2 or has_p_1 or has_p_2}
  F_total: {title: Resultant force on the bolt, unit: kN, formula: sqrt(F_v_Ed**2 + F_t_Ed**2)}

starter:
  name: Hanger bolt
  bolt: {size: M20, class: "8.8"}
  plate: {t: 12, grade: S275}
  layout: {e1: 40, e2: 35, p1: 70, p2: 90}
  loads: [{name: ULS 1, V: 45, N: 60}]
