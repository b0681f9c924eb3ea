part: shear_ply
title: A ply that web bolts load in shear, and pull out under a tie
note: It is a fin plate or a beam's web. e_1 runs to the end that the shear pushes towards, and e_2 to the free edge.
document: MSB5 guide
evidence: derived

needs:
  bolts: {like: bolt}
  grid: {like: grid}
  bolt: axis
  t: mm
  f_y: MPa
  f_u: MPa
  h_p: mm
  e_tie: mm
  e_tie_other: mm
  n_b: number
  stagger: mm
  exposure: word
  V_Ed: kN
  F_b_Ed: kN
  F_tie: {title: Tying force, unit: kN}
may_be_given: [A_v_net, e_far]

parts:
  holes: {is: drilled_ply, main: true, with: {in_compression: "false"}}

uses:
  each:
    # The force keeps its value, while the distances turn with its direction.
    with:
      e_1: e_1 if direction == 'y' else e_2
      e_2: e_2 if direction == 'y' else e_1
      p_1: p_1 if direction == 'y' else p_2
      p_2: p_2 if direction == 'y' else p_1
      n_1: n_1 if direction == 'y' else n_2
      n_2: n_2 if direction == 'y' else n_1
      F_b_Ed: F_b_Ed
  tie:
    title: tying
    with:
      gamma_M2: gamma_Mu
      gamma_M2_net: gamma_Mu
      e_1: e_2
      e_2: e_tie
      e_side_2: e_tie_other
      p_1: p_2
      p_2: p_1
      n_1: n_2
      n_2: n_1
      b: h_p
      eccentric: "false"
      V_eff_Ed: F_tie

supplies: {F_b_u_Rd: tie.F_b_Rd, N_net_u_Rd: tie.N_u_Rd}

rules:
  V_eff_Ed: Abs(V_Ed)

  bearing:
    title: "{part} in bearing"
    note: As in the guide, every bolt takes the least resistance of any in each direction, and the cap of 3.6.1(10) is not applied.
    applies: V_Ed != 0
    check: each.bearing_both_ways
  net_shear:
    title: "{part} in shear, net section"
    clause: fin plates
    applies: V_Ed != 0
    check: Abs(V_Ed) <= V_net_Rd
  tearing:
    title: "{part} in block tearing"
    note: The shear face loses n1 - 0.5 holes. For a beam with no notch the guide deducts n1 - 1, which is less safe.
    check: block_tearing
  tied_bearing: {title: "{part} in bearing, tying", check: tie_bearing}
  tied_net_section: {title: "{part} at its net section, tying", check: tie_net_section}
  tied_tearing: {title: "{part} in block tearing, tying", check: tie.block_tearing}

private:
  eccentric: "true"
  single_lap_row: "false"
  e_side_2: {replaces: true, formula: inf}
