part: end_plate_ply
title: A ply that the bolts of a simple end plate bear on
note: It is the plate or the support. The two are pushed opposite ways, so they end at opposite rows.
document: Statics
evidence: derived

needs:
  bolts: {like: bolt}
  grid: {like: grid}
  plate: {like: plate}
  bolt: axis
  ply: axis
  n_b: number
  n_planes: number
  n_ply: number
  L_j: mm
  t_pack: mm
  stagger: mm
  exposure: word
  end_row: {title: Row that pushes towards the end of the ply}
  F_group_Ed: kN
  F_b_mate_Rd: kN
may_be_given: [e_far]

parts:
  holes: {is: drilled_ply, main: true, with: {in_compression: "false"}}

uses:
  group:
    with: {F_v_bolt_Rd: F_v_guide_Rd}

checks: [single_lap_washers]

rules:
  ply_bearing: {title: "{part} in bearing", applies: F_group_Ed > 0, check: group.bearing_of_group}

private:
  end_bolt: {replaces: true, formula: has_e_1 and row_of_bolt == end_row}
  inner_bolt: {replaces: true, formula: has_p_1 and not end_bolt}
  single_lap_row: not has_p_1
