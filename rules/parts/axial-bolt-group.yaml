part: axial_bolt_group
title: A grid of bolts through the end of a tie or strut, loaded along its lines
note: Bolts are numbered row by row. The plies on the two sides of the bolts end at opposite rows.
document: Statics
evidence: derived

needs:
  bolts: {like: bolt}
  grid: {like: grid}
  plies: {like: plate}
  ply: axis
  N: {title: "Axial force, tension positive", unit: kN}
  N_ser: {title: Axial force in service, unit: kN}
  n_planes: number
  n_ply: number
  t_pack: mm
  stagger: mm
  exposure: word
  end_row: {title: Row nearest to the end of the ply}
  F_b_mate_Rd: kN
  eccentric: condition
  can_tear: {title: The ply's edges are known, gives: condition}
may_be_given: [b, has_section, A_g, A_net, N_u_Rd, outer_ply, edge_bolt, e_side_1, e_side_2, e_far]

axes:
  bolt: {title: bolt, count: n_1 * n_2}

parts:
  bolts: {is: bolts_in_shear, main: true, with: {F_t_Ed: 0*kN, F_t_Ed_ser: 0*kN}}
  steel: {is: steel_plate, main: true}
  holes: {is: drilled_ply, main: true}

uses:
  ser:
    title: in service
    with: {F_group_Ed: Abs(N_ser)}

checks: [bearing, gross_section, net_section, block_tearing, buckling_between_bolts, edge_outstand, single_lap_washers]
reports: [F_group_Rd, f_yb]

rules:
  F_v_Ed: {clause: 3.12(3), document: "EN 1993-1-8:2005", formula: F_v_share}
  F_v_Ed_ser: ser.F_v_share
  F_group_Ed: Abs(N)
  N_Ed: N / n_ply
  V_eff_Ed: "Max(N_Ed, 0) if can_tear else 0*kN"
  L_j: L_1 + stagger
  bearing: {title: Bearing, check: bearing_of_group}
  edges_unknown:
    not_checked: Block tearing of a ply whose edges are not known.
    when: not can_tear
    examples: [{given: {can_tear: false}, expect: true}, {given: {can_tear: true}, expect: false}]

private:
  n_b: n_1 * n_2
  in_compression: N < 0
  end_bolt:
    replaces: true
    note: In compression the bolts push away from the end. With staggered lines, every first bolt takes e1.
    formula: not in_compression and row_of_bolt == end_row
  inner_bolt: {replaces: true, formula: has_p_1 and not end_bolt}
  single_lap_row: n_planes == 1 and n_1 == 1
  lambda_geo: lambda_between
  alpha_imp: alpha_curve_c
