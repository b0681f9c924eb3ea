part: drilled_support
title: The web or flange that a simple end plate is bolted to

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
  h_p: mm
  F_group_Ed: kN
  F_b_mate_Rd: kN

parts:
  plate: {is: support_plate, main: true, with: {D_p: D_1}}
  ply:
    is: end_plate_ply
    main: true
    # Its far ends are no edges of a joint's ply, so Table 3.3 sets them no greatest distance.
    with: {end_row: n_1, e_far: 0*mm}
