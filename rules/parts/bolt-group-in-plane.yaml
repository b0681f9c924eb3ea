part: bolt_group_in_plane
title: Any pattern of bolts through a plate, loaded in its plane
note: x points right, y up, and M turns anticlockwise. The force acts on the plate, at x_load and y_load from the bolts' centroid.
document: Statics
evidence: derived

needs:
  bolts: {like: bolt}
  exposure: word
  V_x: {title: Force to the right, unit: kN}
  V_y: {title: Force upwards, unit: kN}
  M: {title: "Moment, anticlockwise", unit: kNm}
  x_load: {title: "Where the force acts, right of the centroid", unit: mm}
  y_load: {title: "Where the force acts, above the centroid", unit: mm}
  V_x_ser: {title: "Force to the right in service, for category B", unit: kN}
  V_y_ser: {title: "Force upwards in service, for category B", unit: kN}
  M_ser: {title: "Moment in service, for category B", unit: kNm}

axes:
  bolt: {title: bolt, count: n_columns * n_rows}
  ply: {title: ply}

inputs:
  layout:
    title: A grid of bolts, or a list of their positions
    keys:
      columns: {title: Columns of bolts, symbol: n_columns, type: count, needed_when: not Given(x_0)}
      rows: {title: Rows of bolts, symbol: n_rows, type: count, needed_when: not Given(x_0), stock: [2, 3, 4, 5, 6, 7, 8]}
      px: {title: Spacing of the columns, symbol: p_x, unit: mm, needed_when: n_columns > 1}
      py: {title: Spacing of the rows, symbol: p_y, unit: mm, needed_when: n_rows > 1}
      bolts: {title: "Position of each bolt, from any origin", over: bolt, columns: [x_0, y_0], unit: mm, sign: any, optional: true}
  plate: {like: edged_plate, at: {ply: plate}}
  support: {like: edged_plate, title: The ply that the plate is bolted to, symbol: has_support, optional: true, at: {ply: support}}
  shear_planes: {title: Shear planes, symbol: n_planes, type: count, default: "1"}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  method: {title: Distribution of the forces; icr is the instantaneous centre, choices: [elastic, icr], default: elastic}
  loading: {title: Nature of the load; wind counts as static, choices: [static, impact, vibration, reversal], default: static}

parts:
  bolts: {is: bolts_in_shear, main: true, with: {F_v_Ed_ser: ser.F_v_el, F_t_Ed: 0*kN, F_t_Ed_ser: 0*kN}}
  steel: {is: steel_plate, main: true}

uses:
  grid:
    with: {n_2: n_columns}
  ser:
    title: in service
    with: {V_x: V_x_ser, V_y: V_y_ser, M: M_ser}
  plate:
    with: {h_p: h_cut, D_p: D_cut, V_Ed: V_cut, V_pl_Rd: plate.V_gross_Rd}
  within:
    title: section within the group
    with:
      V_x: V_x_behind
      V_y: V_y_behind
      M_0: M_behind
      v_cut: v_bolt
      V_Ed: within.V_cut
      V_pl_Rd: plate.V_gross_Rd
      f_y_V_cut: within.f_y_V_d
  pulled:
    title: plate with no side that runs on
    with:
      has_section: ply == 'plate' and V_dir != 0 and not side_is_known
      in_compression: "false"
      N_Ed: V_eff_Ed
      b: e_side_1 + L_2 + e_side_2
      D_net: D_2
  strut:
    title: plate in compression
    with:
      in_compression: is_fed and N_cut < 0
      N_Ed: N_cut
      A_g: t * b_strut
      p_1: p_towards_cut
      has_p_1: p_towards_cut > 0
      e_side_1: Max(e_low if e_low < inf else 0, e_high if e_high < inf else 0)
  group:
    with: {e_1: e_least, e_2: e_least, p_1: p_least, p_2: p_least_beside, has_p_1: n_b > 1, has_p_2: loaded_across}
    equivalent: {1 → 1.1: A count is a whole number.}

supplies: {V_cut_gross_Rd: plate.V_gross_Rd, V_cut_net_Rd: plate.V_net_Rd, f_y_V_cut: plate.f_y_V_d}

checks: [bearing, block_tearing, block_tearing_both_ways, plate_shear, plate_bending, plate_shear_within,
         plate_bending_within, pulled.gross_section, pulled.net_section, strut.buckling_between_bolts,
         force_distribution, group_is_stable, countersink_too_deep, greatest_spacings, strut.edge_outstand,
         single_lap_washers, static_load_assumed]
reports: [C_icr, x_icr, y_icr, icr_gain, F_t_Rd, f_yb]
results: {C_icr: plastic_distribution, icr_gain: plastic_distribution, x_icr: plastic_distribution, y_icr: plastic_distribution}

rules:
  # The bolts' forces
  x_0:
    title: Position of a bolt
    unit: mm
    formula: 0*mm if n_columns == 1 else (grid.line_of_bolt - 1) * p_x
  y_0:
    title: Position of a bolt
    unit: mm
    formula: 0*mm if n_rows == 1 else (1 - grid.row_of_bolt) * p_y
  F_x: {title: "Force on a bolt, to the right", unit: kN, formula: F_x_icr if by_centre else F_x_el}
  F_y: {title: "Force on a bolt, upwards", unit: kN, formula: F_y_icr if by_centre else F_y_el}
  F_v_Ed: {formula: sqrt(F_x**2 + F_y**2)}
  share_along:
    title: Share of the joint's length that counts
    printed: k_j
    note: All of it counts once the direct force on a bolt is a tenth of the greatest bolt force, and none with no such force.
    formula: Min(1, 10 * Abs(V_dir) / (n_b * F_v_el_max)) if V_dir != 0 else 0
  L_j:
    note: A load that can come only from beside the bolts enters evenly along the joint, and needs no reduction (3.8(2), recalled).
    formula: Greatest(share_along * L_1 if fed_from_end else 0*mm, direction)
  bolt_shear:
    replaces: true
    document: EN 1993-1-8:2005
    clause: Table 3.4
    evidence: confirmed
    applies: category != 'C' or plastic_distribution
    check: (F_v_Ed_icr if plastic_distribution else F_v_Ed) <= F_v_bolt_Rd
  n_planes_most:
    title: Shear planes that the plies can load
    printed: n_max
    note: Equal plies load as many planes as the side with more of them has plies. A support that is not described may lie on both faces of each.
    formula: Greatest(n_ply, ply) * (1 if has_support else 2)
  planes_between_plies:
    title: Number of shear planes
    kind: detailing
    check: n_planes <= n_planes_most
    message: >
      The design counts {n_planes} shear planes, but its plies load only {n_planes_most}. Reduce shear_planes, or give
      the count of the plate or the support.

  # Bearing, for each bolt, ply and direction
  F_b_Ed: {formula: Abs(F_push)}
  e_1:
    routine: true
    note: A bolt is an end bolt only for the edge that it pushes towards.
    cases:
      pushes_ahead: e_ahead
      pushes_behind: e_behind
      otherwise: inf
  p_1:
    routine: true
    cases:
      pushes_ahead: p_ahead
      pushes_behind: p_behind
      otherwise: inf
  e_2: {formula: e_beside, routine: true}
  p_2: {formula: p_beside, routine: true}
  bearing: {title: Bearing, check: bearing_both_ways}

  # Block tearing, for each ply and direction
  V_eff_Ed: {formula: Abs(V_dir) / n_ply}
  e_end:
    routine: true
    replaces: true
    cases:
      tears_ahead: e_right if direction == 'x' else e_top
      otherwise: e_left if direction == 'x' else e_bottom
  e_side_1: {replaces: true, formula: e_bottom if direction == 'x' else e_left, routine: true}
  e_side_2: {replaces: true, formula: e_top if direction == 'x' else e_right, routine: true}
  L_1: {replaces: true, formula: x_max - x_min if direction == 'x' else y_max - y_min}
  L_2: {replaces: true, formula: y_max - y_min if direction == 'x' else x_max - x_min}

  # The plate's section
  plate_shear: {check: cut_in_shear}
  plate_bending: {check: cut_in_bending}
  plate_shear_within: {title: "Plate in shear, within the bolt group", applies: within_group, check: within.cut_in_shear}
  plate_bending_within: {title: "Plate in bending, within the bolt group", applies: within_group, check: within.cut_in_bending}
  b_strut:
    title: Width of the plate that buckles between the bolts
    note: A side that runs on counts as the widest outstand that Table 3.3 allows.
    unit: mm
    formula: >
      (y_max - y_min if upright else x_max - x_min)
      + (e_low if e_low < inf else e_outstand) + (e_high if e_high < inf else e_outstand)

  # Distances
  e_least: {title: Least distance to an edge, printed: e_min, unit: mm, formula: "Min(e_top, e_bottom, e_left, e_right)"}
  p_least: {title: Least spacing, printed: p_min, unit: mm, formula: "Least(p_nearest, bolt)", routine: true}
  p_least_beside:
    title: Least spacing across a direction
    printed: p_2_min
    unit: mm
    formula: Least(p_beside, bolt)
    routine: true
  e_far:
    replaces: true
    formula: Greatest(e_beyond, side, where=e_beyond < inf)
  p_far: {replaces: true, formula: "Greatest(p_widest, direction)"}
  least_edge: {title: Least edge distance, check: group.least_edge_distance}
  least_spacing: {title: Least spacing, check: group.least_pitch}
  least_spacing_across: {title: Least spacing across the force, check: group.least_gauge}

  grid_and_list:
    refuse: The layout has both a grid and a list of bolts.
    when: Given(x_0) and (Given(n_columns) or Given(n_rows) or Given(p_x) or Given(p_y))
    key: x_0
    fix: Keep either columns, rows, px and py, or bolts.
  holes_overlap:
    refuse: Holes of {d_0_1} overlap at a spacing of {p_least}.
    when: p_least <= d_0_1
    key: layout
    fix: Give the distances between centres, in mm.
  hole_breaks_out:
    refuse: At {e_beyond} from the {side} edge of the {ply}, a hole of {d_0_1} breaks out.
    when: e_beyond <= d_0_1 / 2
    key: e_{side}
    fix: Measure to the centre of the hole. Table 3.3 asks for {e_allowed_min}.
  too_many_plies:
    refuse: "{n_ply} plies that share the force need as many shear planes, but there are {n_planes}."
    when: n_ply > n_planes
    key: n_ply
    fix: Set shear_planes, or leave count out.
  no_support:
    not_checked: The supporting ply, in bearing and block tearing.
    fix: Describe it under `support`.
    when: not has_support
  no_section:
    not_checked: >
      The gross and net section of a plate that runs on round a corner, in tension, compression, shear and bending.
      Those need a section between two free edges.
    when: side_is_known and not Any(is_cut, side, ply)
  no_side:
    not_checked: The plate's section in shear and bending, and the limits of Table 3.3 on a ply in compression. The force is taken to pull on the section across it.
    fix: Under plate.edges, write `continuous` for the side that the load comes from.
    when: not side_is_known
  side_assumed:
    not_checked: A load that comes from any side of the plate but its farthest edge.
    fix: If it does, write `continuous` for that side under plate.edges.
    when: Any(is_fed and e_beyond < inf, side, ply)
  tearing_by_moment:
    not_checked: Tearing of a block by a moment that comes with no force.
    when: V_res == 0 and M_0 != 0
  diagonal_tearing:
    not_checked: Tear paths that run diagonally between the bolts. The paths tried go round the whole group.
    when: Given(x_0)

private:
  n_b: {formula: "Count(true, bolt) if Given(x_0) else n_columns * n_rows"}
  x_b: {formula: "x_0 - Sum(x_0, bolt) / n_b"}
  y_b: {formula: "y_0 - Sum(y_0, bolt) / n_b"}
  stagger: 0*mm
  F_b_mate_Rd: inf
  slot_along:
    replaces: true
    note: The bolts of a bracket push every way, so a slot is taken to lie both along and across the force.
    formula: slotted
  slot_across: {replaces: true, formula: slotted}
  slotted: {replaces: true, formula: "hole not in ('normal', 'oversized')"}
  plastic_distribution: {formula: method == 'icr'}
  by_centre:
    title: The forces are those of the instantaneous centre
    jumps: The two methods load the bolts differently, even where they need the same bolt.
    formula: plastic_distribution and R_icr < F_v_el_max
  V_dir: {title: Load in this direction, unit: kN, formula: V_x if direction == 'x' else V_y}
  F_push:
    title: Force of a bolt on a ply, to the right or up
    unit: kN
    formula: (F_x if direction == 'x' else F_y) / (-n_ply if ply == 'plate' else n_ply)
  F_nil:
    title: A force that is only the rounding of zero
    unit: kN
    routine: true
    formula: 1e-9*kN
    equivalent: {1e-9*kN → 1.1e-09*kN: Any force so small will do.}
  pushes_ahead: {title: The bolt pushes the ply to the right or up, formula: F_push > F_nil, routine: true}
  pushes_behind: {title: The bolt pushes the ply to the left or down, formula: F_push < -F_nil, routine: true}
  has_p_1: {replaces: true, formula: p_1 < inf}
  has_p_2: {replaces: true, formula: p_2 < inf}
  L: {replaces: true, formula: p_2, routine: true}
  end_bolt: {replaces: true, formula: e_1 < p_1}
  pushed_this_way: {title: The bolts push in this direction, routine: true, formula: V_dir != 0 or M_0 != 0}
  single_lap_row:
    note: Bolts stand in one row if they are less than a hole apart along the force.
    jumps: The cap of 3.6.1(10) holds for one row, and not at all for two.
    formula: n_planes == 1 and L_1 < d_0 and pushed_this_way
  eccentric: {formula: "true"}
  tears_ahead:
    title: A block would leave the ply to the right or up
    routine: true
    formula: (V_dir < 0 and ply == 'plate') or (V_dir > 0 and ply != 'plate')
  w_sunk: {replaces: true, formula: "countersink**2 / Least(t, ply)"}
  D_1: {replaces: true, formula: D_x if direction == 'x' else D_y}
  D_2: {replaces: true, formula: D_y if direction == 'x' else D_x}
  p_strip: {replaces: true, formula: p_widest}
  in_compression: {formula: "Any(is_fed and N_cut < 0, side, ply)"}
  side_is_known: {title: The plate shows which side the load comes from, routine: true, formula: "Any(is_fed, side, ply)"}
  fed_from_end:
    title: The force may run along the plate to the bolts
    formula: >
      Pick(Max(e_side_1, e_side_2), ply, where=ply == 'plate') < inf
      or Any(is_fed and (upright if direction == 'x' else not upright), side, ply)
  e_low: {title: Distance to the lower or left end of the section, unit: mm, routine: true, formula: e_bottom if upright else e_left}
  e_high: {title: Distance to the upper or right end of the section, unit: mm, routine: true, formula: e_top if upright else e_right}
  p_towards_cut:
    title: Widest spacing along the force on the section
    unit: mm
    formula: Pick(p_widest, direction, where=direction == ('y' if upright else 'x'))
  lambda_geo: {formula: lambda_between}
  alpha_imp: {formula: alpha_curve_c}
  loaded_across:
    title: Bolts stand side by side, and push in this direction
    formula: p_least_beside < inf and pushed_this_way
